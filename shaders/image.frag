#version 410 core
#extension GL_GOOGLE_include_directive : require

#include "frame.glsl"
#include "srgb.glsl"

#ifdef MULTISAMPLED
uniform sampler2DMS colorTexture;
#else
uniform sampler2D colorTexture;
#endif
// The texture's t at the bottom and at the top.
uniform vec2 rows;

in vec2 uv;

out vec4 fragColor;

void main() {
#ifdef MULTISAMPLED
    fragColor = vec4(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        fragColor += texelFetch(colorTexture, ivec2(gl_FragCoord.xy), i) / float(SAMPLES);
    }
#else
    fragColor = texture(colorTexture, vec2(uv.x, mix(rows.x, rows.y, uv.y)));
#endif
#ifdef ENCODED
    fragColor.rgb = encodeSRGB(fragColor.rgb);
#endif
}
