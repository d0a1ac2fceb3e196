// One shade function for each kind of shading. n is the normal to light, smoothNormal
// the same before any relief, and seen the face's own.

#ifdef OCCLUDED
uniform sampler2D occlusion;
#endif

// The share of the light that casts no shadow which reaches this point.
float openness(Texels t) {
#ifdef OCCLUDED
    return t.occlusion * texelFetch(occlusion, ivec2(gl_FragCoord.xy), 0).r;
#else
    return t.occlusion;
#endif
}

// Light given off through an emission texture, or by a physically based material: no colour texture tints it.
uniform vec3 glowColor;

vec3 textured(Shade lit, Texels t) {
    return lit.primary * t.gain.rgb + t.bias.rgb + lit.secondary * t.specular + glowColor * t.emission;
}

#if defined(UNLIT)

vec3 shade(Texels t, vec3 n, vec3 smoothNormal, vec3 seen) {
    return textured(Shade(emissionColor + diffuseColor * tint().rgb, vec3(0.0)), t);
}

#elif defined(GOURAUD)

vec3 shade(Texels t, vec3 n, vec3 smoothNormal, vec3 seen) {
    bool front = SIDES == 1 || gl_FrontFacing;
    Shade lit = Shade(front ? litPrimary[0] : litPrimary[SIDES - 1], front ? litSecondary[0] : litSecondary[SIDES - 1]);
#if CASTERS > 0
    // Light is interpolated, but shadows are still found for each fragment.
    Illumination direct = Illumination(vec3(0.0), vec3(0.0), vec3(0.0));
    for (int i = 0; i < CASTERS; i++) {
        addDirect(direct, i, shadowTerm(i, eyePosition, smoothNormal, seen) * (front ? directFactors[i].xy : directFactors[i].zw));
    }
    Shade added = scattered(direct, tint().rgb);
    // Clamping at the vertices can only have darkened the unshadowed colour, so it is the ceiling.
    lit.primary = min(lit.primary, added.primary + openness(t) * (front ? blockedPrimary[0] : blockedPrimary[SIDES - 1]));
    lit.secondary = min(lit.secondary, added.secondary + (front ? blockedSecondary[0] : blockedSecondary[SIDES - 1]));
#else
    lit.primary *= openness(t);
#endif
    return textured(lit, t);
}

#elif defined(PBR)

#include "pbr.glsl"

uniform vec2 metallicRoughness;

Substance substance(Texels t) {
    vec3 base = diffuseColor * tint().rgb * t.gain.rgb + t.bias.rgb;
    float roughness = 1.0 - (1.0 - metallicRoughness.y * t.roughness) * t.glossiness;
#ifdef SPECULAR_WORKFLOW
    return Substance(base, specularColor * t.specular, roughness);
#else
    float metallic = metallicRoughness.x * t.metallic;
    return Substance(base * (1.0 - metallic), mix(0.04 * t.specular, base, metallic), roughness);
#endif
}

vec3 shade(Texels t, vec3 n, vec3 smoothNormal, vec3 seen) {
    Substance s = substance(t);
    vec3 v = towardViewer(eyePosition), ambient = globalAmbient.rgb, color = vec3(0.0);
    float open = openness(t), arriving[CASTERS + 1];
    arriving[CASTERS] = open;
#if CASTERS > 0
    for (int i = 0; i < CASTERS; i++) {
        arriving[i] = shadowTerm(i, eyePosition, smoothNormal, seen);
    }
#endif
    for (int i = 0; i < LIGHTS; i++) {
        vec3 l = towardLight(lights[i], eyePosition), diffuse, specular;
        float share = reach(lights[i], eyePosition, l);
        brdf(s, n, l, v, diffuse, specular);
        color += share * arriving[min(i, CASTERS)] * (diffuse * lights[i].diffuse.rgb + specular * lights[i].specular.rgb);
        ambient += share * lights[i].ambient.rgb;
    }
    vec3 mirrored = specularAlbedo(s, abs(dot(n, v))), around = ambient;
#ifdef PANORAMA
    around += environmentIntensity * reflectedLight(reflect(-v, n), s.roughness);
#endif
    return color + open * ((1.0 - mirrored) * s.albedo * (ambient + skyLight(n)) + mirrored * around) + glowColor * t.emission;
}

#else

// Phong 1975; or, from one place with the face's own normal, flat shading.
vec3 shade(Texels t, vec3 n, vec3 smoothNormal, vec3 seen) {
    vec2 direct[CASTERS + 1];
#ifdef FLAT
    Illumination light = illuminate(facePosition, n, shininess * t.glossiness, direct);
#else
    Illumination light = illuminate(eyePosition, n, shininess * t.glossiness, direct);
#endif
    light = Illumination(light.ambient * openness(t), light.diffuse * openness(t), light.specular * openness(t));
#if CASTERS > 0
    for (int i = 0; i < CASTERS; i++) {
        addDirect(light, i, shadowTerm(i, eyePosition, smoothNormal, seen) * direct[i]);
    }
#endif
    return textured(reflected(light, tint().rgb), t);
}

#endif
