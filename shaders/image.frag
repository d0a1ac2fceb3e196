#version 410 core
#extension GL_GOOGLE_include_directive : require

#include "srgb.glsl"

uniform sampler2D colorTexture;
// The texture's t at the bottom and at the top.
uniform vec2 rows;

in vec2 uv;

out vec4 fragColor;

void main() {
    fragColor = texture(colorTexture, vec2(uv.x, mix(rows.x, rows.y, uv.y)));
#ifdef ENCODED
    fragColor.rgb = encodeSRGB(fragColor.rgb);
#endif
}
