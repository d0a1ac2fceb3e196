#version 410 core
#extension GL_GOOGLE_include_directive : require

#include "frame.glsl"

// From the unit square, in x and y, to the ground's area.
uniform mat4 groundToEye;

out vec3 eyePosition;
out vec2 uv;

invariant gl_Position;

void main() {
    uv = vec2(gl_VertexID >> 1, gl_VertexID & 1);
    eyePosition = (groundToEye * vec4(uv, 0.0, 1.0)).xyz;
    gl_Position = projection * vec4(eyePosition, 1.0);
}
