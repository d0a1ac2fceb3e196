#version 410 core

// One instance is one ui.Quad, in pixels from the top left.
layout(location = 0) in vec4 box;
layout(location = 1) in vec4 texelRadiusFeather;
layout(location = 2) in vec4 color;

uniform vec2 viewport;

out vec2 fromCenter;
flat out vec2 halfSize;
flat out vec4 shape;
flat out vec4 fill;

void main() {
    halfSize = (box.zw - box.xy) / 2.0;
    shape = texelRadiusFeather;
    fill = color;
    vec2 corner = vec2(gl_VertexID >> 1, gl_VertexID & 1) * 2.0 - 1.0;
    fromCenter = corner * (halfSize + max(shape.w, 0.0) / 2.0);
    vec2 pixel = box.xy + halfSize + fromCenter;
    gl_Position = vec4((pixel / viewport * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
