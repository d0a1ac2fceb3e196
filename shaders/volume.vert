#version 410 core
#extension GL_GOOGLE_include_directive : require

#include "frame.glsl"
#include "instance.glsl"

// w = 0 marks a vertex that is pushed away from the light.
layout(location = 0) in vec4 position;

uniform vec4 light;
// The far end is x times as far as y: infinitely far if y is 0 (Everitt and Kilgard 2002).
uniform vec2 extrusion;

invariant gl_Position;

void main() {
    vec3 near = toEye(vec4(position.xyz, 1.0));
    vec3 away = normalize(near * light.w - light.xyz);
    // Under the sun all far ends must be one point, since the volume has no far cap.
    vec4 far = vec4(away * extrusion.x + near * light.w * extrusion.y, extrusion.y);
    gl_Position = projection * (position.w == 0.0 ? far : vec4(near, 1.0));
}
