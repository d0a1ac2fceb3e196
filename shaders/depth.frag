#version 410 core
#extension GL_GOOGLE_include_directive : require

// Lays down a surface's depth. With PEELING, only where it is nearer than the layer before (Everitt 2001).

#define VARYING in
#include "frame.glsl"
#include "varyings.glsl"
#include "texture.glsl"
#include "coverage.glsl"

#if defined(PEELING) && defined(MULTISAMPLED)
uniform sampler2DMS peeledDepth;
#define SAMPLE gl_SampleID // which also runs this shader for each sample
#elif defined(PEELING)
uniform sampler2D peeledDepth;
#define SAMPLE 0
#endif

// Two steps of a 24-bit depth buffer: more than it rounds a depth by.
const float ROUNDING = 2.0 / 16777216.0;

void main() {
    discardUncovered(surfaceAlpha(readTextures()));
#ifdef PEELING
    if (gl_FragCoord.z > texelFetch(peeledDepth, ivec2(gl_FragCoord.xy), SAMPLE).r - ROUNDING) discard;
#endif
}
