#version 410 core
#extension GL_GOOGLE_include_directive : require

// Ambient obscurance from the depth buffer (McGuire et al. 2011). Neighbouring pixels
// look in different directions; with SMOOTHING, a second pass averages each 4×4 of them.

#include "frame.glsl"

#ifdef MULTISAMPLED
uniform sampler2DMS sceneDepth;
#else
uniform sampler2D sceneDepth;
#endif
uniform sampler2D occlusion;
uniform mat4 clipToEye;
uniform vec2 pictureSize;
uniform float radius;
// Where this tile is in the whole picture.
uniform vec2 tileCorner;

out vec4 fragColor;

ivec2 inPicture(ivec2 pixel) {
    return clamp(pixel, ivec2(0), ivec2(pictureSize) - 1);
}

vec3 seenAt(ivec2 pixel) {
    float depth = texelFetch(sceneDepth, inPicture(pixel), 0).r;
    vec4 p = clipToEye * vec4(2.0 * vec3((vec2(pixel) + 0.5) / pictureSize, depth) - 1.0, 1.0);
    return p.xyz / (p.w * radius);
}

// Of the steps to two opposite neighbours, the shorter is the likelier to stay on the surface.
vec3 stepAlong(ivec2 pixel, ivec2 axis, vec3 here) {
    vec3 ahead = seenAt(pixel + axis) - here, behind = here - seenAt(pixel - axis);
    return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

float openness(ivec2 pixel, vec3 here) {
    const int COUNT = 12;
    const float GOLDEN_ANGLE = 2.3999632, REACH = 240.0; // pixels: within the margin of a tile
    vec3 n = normalize(cross(stepAlong(pixel, ivec2(1, 0), here), stepAlong(pixel, ivec2(0, 1), here)));
    float pixels = 0.5 * pictureSize.y * abs(projection[1][1]) * radius / (projection * vec4(here * radius, 1.0)).w;
    ivec2 cell = (pixel + ivec2(tileCorner)) & 3;
    float turn = (float(cell.x * 4 + cell.y) + 0.5) / 16.0, hidden = 0.0;
    for (int i = 0; i < COUNT; i++) {
        float angle = float(i) * GOLDEN_ANGLE + turn * 14.0 * PI, outward = (float(i) + turn) / float(COUNT);
        vec2 offset = vec2(cos(angle), sin(angle)) * (1.5 + outward * min(pixels, REACH));
        vec3 to = seenAt(pixel + ivec2(round(offset))) - here;
        float distance2 = dot(to, to);
        hidden += max(dot(to, n) * inversesqrt(distance2 + 1e-8) - 0.1, 0.0) * (1.0 - smoothstep(0.5, 2.0, distance2));
    }
    return exp(-5.0 * hidden / float(COUNT));
}

float smoothed(ivec2 pixel, vec3 here) {
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 16; i++) {
        ivec2 other = inPicture(pixel + ivec2(i & 3, i >> 2) - 2);
        sum += vec2(texelFetch(occlusion, other, 0).r, 1.0) * (1.0 - smoothstep(0.1, 0.3, abs(seenAt(other).z - here.z)));
    }
    return sum.x / sum.y;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
#ifdef SMOOTHING
    fragColor = vec4(smoothed(pixel, seenAt(pixel)));
#else
    fragColor = vec4(openness(pixel, seenAt(pixel)));
#endif
}
