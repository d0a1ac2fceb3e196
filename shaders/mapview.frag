#version 410 core
#extension GL_GOOGLE_include_directive : require

// Shows one layer of the shadow maps: near the light is bright.

#include "srgb.glsl"

uniform sampler2DArray shadowMaps;
uniform float layer;
// The layer's near distance over its far one; 1 if it is parallel.
uniform float nearOverFar;

in vec2 uv;

out vec4 fragColor;

void main() {
    float depth = texture(shadowMaps, vec3(uv, layer)).r;
    float linear = depth * nearOverFar / (1.0 - depth * (1.0 - nearOverFar));
    vec3 shown = depth < 1.0 ? vec3(smoothstep(1.15, 0.05, linear)) : vec3(0.07, 0.09, 0.14);
    fragColor = vec4(asShown(shown), 1.0);
}
