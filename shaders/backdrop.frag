#version 410 core

uniform sampler2D colorTexture;

in vec2 uv;

out vec4 fragColor;

void main() {
    fragColor = texture(colorTexture, vec2(0.5, 1.0 - uv.y));
}
