// Fog, as OpenGL 2.1 defines it in section 3.10, by depth along the view axis.

// The share of a fragment that the fog leaves.
float clarity(vec3 position) {
    float z = abs(position.z);
#if defined(FOG_LINEAR)
    return clamp((fogEnd - z) * fogSlope, 0.0, 1.0);
#elif defined(FOG_EXP)
    return exp(-fogDensity * z);
#elif defined(FOG_EXP2)
    return exp(-(fogDensity * z) * (fogDensity * z));
#else
    return 1.0;
#endif
}

// The result is premultiplied, as fogColor is: it is less than opaque only when
// things fade into a transparent background.
vec4 fogged(vec3 color, vec3 position) {
#if defined(FOG_LINEAR) || defined(FOG_EXP) || defined(FOG_EXP2)
    return mix(fogColor, vec4(color, 1.0), clarity(position));
#else
    return vec4(color, 1.0);
#endif
}
