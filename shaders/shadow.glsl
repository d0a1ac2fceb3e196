// The shadow term: 1 where a light arrives and 0 where it is blocked.

#if CASTERS > 0 && defined(SHADOW_MASK)
#include "shadowmask.glsl"

float shadowTerm(int light, vec3 position, vec3 n, vec3 faceNormal) {
    return shadowMaskTerm(light, position, faceNormal);
}

#elif CASTERS > 0
#include "shadowmap.glsl"

uniform float facetSize;
// How far a simplified mesh may lie within the one that cast the shadows.
uniform float slack;

// A facet turned just away from the light would shadow itself, though the smooth surface
// that it stands for is lit. This much lift sees over its edge; a flat face gets none.
float terminatorLift(vec3 n, vec3 faceNormal, vec3 l) {
    return facetSize * clamp(dot(n - faceNormal, l), 0.0, 0.5) * (1.0 - smoothstep(0.0, 0.3, dot(faceNormal, l)));
}

float shadowTerm(int light, vec3 position, vec3 n, vec3 faceNormal) {
    vec3 l = towardLight(lights[light], position);
    return shadowMapTerm(light, position + n * (slack + terminatorLift(n, faceNormal, l)), faceNormal, l);
}
#endif
