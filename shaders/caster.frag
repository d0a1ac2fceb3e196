#version 410 core
#extension GL_GOOGLE_include_directive : require

// Draws a surface into a shadow map or, FLATTENED onto the floor, into the shadow mask.

#define VARYING in
#include "frame.glsl"
#include "varyings.glsl"
#include "texture.glsl"
#include "coverage.glsl"

// What the surface stops of the light, over what its alpha alone would.
uniform float shadowDensity;

#ifdef FLATTENED
out vec4 lightLeft;
#endif

// Bayer 1973. The shadow filter is as wide as this pattern, so it averages out exactly.
float ditherThreshold() {
    ivec2 p = ivec2(gl_FragCoord.xy);
    int mixed = p.x ^ p.y;
    return (float((mixed & 1) << 3 | (p.y & 1) << 2 | (mixed & 2) | (p.y & 2) >> 1) + 0.5) / 16.0;
}

void main() {
    float alpha = surfaceAlpha(readTextures());
    discardUncovered(alpha);
#ifdef BLENDED
    float stopped = alpha * shadowDensity;
#else
    float stopped = shadowDensity;
#endif
#if defined(FLATTENED)
    lightLeft = vec4(1.0 - stopped);
#elif defined(DITHERED)
    if (stopped < ditherThreshold()) discard;
#endif
}
