#version 410 core
#extension GL_GOOGLE_include_directive : require

// Draws a surface into a shadow map.

#define VARYING in
#include "frame.glsl"
#include "varyings.glsl"
#include "coverage.glsl"

// Bayer 1973. The shadow filter is as wide as this pattern, so it averages out exactly.
float ditherThreshold() {
    ivec2 p = ivec2(gl_FragCoord.xy);
    int mixed = p.x ^ p.y;
    return (float((mixed & 1) << 3 | (p.y & 1) << 2 | (mixed & 2) | (p.y & 2) >> 1) + 0.5) / 16.0;
}

void main() {
    float alpha = surfaceAlpha(textureColor());
    discardUncovered(alpha);
#ifdef BLENDED
    if (alpha < ditherThreshold()) discard;
#endif
}
