// Light from a panorama. Its levels are filtered for ever rougher surfaces; see package environment.

uniform sampler2D panorama;

vec3 panoramaAt(vec3 eyeDirection, float level) {
    vec3 d = mat3(eyeToEnvironment) * eyeDirection;
    return textureLod(panorama, vec2(0.5 + atan(d.x, -d.z) / (2.0 * PI), atan(length(d.xz), d.y) / PI), level).rgb;
}

// A reflection that changes fast across the screen is read from a coarser level, or it would sparkle.
vec3 reflectedLight(vec3 direction, float roughness) {
    float footprint = length(fwidth(direction)) * float(textureSize(panorama, 0).x) / (8.0 * PI);
    return panoramaAt(direction, max(roughestLevel + 2.0 * log2(max(roughness, 1e-3)), log2(max(footprint, 1.0))));
}
