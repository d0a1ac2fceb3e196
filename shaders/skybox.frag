#version 410 core
#extension GL_GOOGLE_include_directive : require

#include "frame.glsl"
#include "environment.glsl"
#include "tone.glsl"

// From x, y, 1 on the screen to the line of sight.
uniform mat4 screenToSight;

in vec2 uv;

out vec4 fragColor;

void main() {
    vec3 sight = normalize(mat3(screenToSight) * vec3(2.0 * uv - 1.0, 1.0));
    fragColor = vec4(exposed(environmentBrightness * panoramaAt(sight, 0.0)), 1.0);
}
