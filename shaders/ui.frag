#version 410 core

uniform sampler2D atlas;

in vec2 fromCenter;
flat in vec2 halfSize;
flat in vec4 shape;
flat in vec4 fill;

out vec4 premultiplied;

// The signed distance to a rounded box (Quilez).
float roundedBox(float radius) {
    vec2 beyond = abs(fromCenter) - halfSize + radius;
    return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}

// Blending sRGB values thins pale text on a dark card; the power gives the weight back.
float glyph(vec2 texel) {
    return pow(texelFetch(atlas, ivec2(texel + fromCenter + halfSize), 0).r, 0.8);
}

float checker(float side) {
    ivec2 square = ivec2((fromCenter + halfSize) / side);
    return float((square.x ^ square.y) & 1);
}

void main() {
    float radius = shape.z, feather = shape.w, coverage;
    if (feather > 0.0) {
        coverage = smoothstep(0.0, 1.0, 0.5 - roundedBox(radius) / feather);
    } else if (radius > 0.0) {
        coverage = checker(radius);
    } else {
        coverage = glyph(shape.xy);
    }
    premultiplied = vec4(fill.rgb, 1.0) * (fill.a * coverage);
}
