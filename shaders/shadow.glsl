// The shadow term: 1 where a light arrives and 0 where it is blocked.

#if CASTERS > 0
#include "shadowmap.glsl"

float shadowTerm(int light, vec3 position, vec3 faceNormal) {
    return shadowMapTerm(light, position, faceNormal, towardLight(lights[light], position));
}
#endif
