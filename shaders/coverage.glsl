// Which fragments of a surface exist, and how much they hide. Every pass must agree on it.

uniform float opacity;
uniform float alphaCutoff;
#ifdef TEXTURED
uniform sampler2D colorTexture;
#endif

vec4 textureColor() {
#ifdef TEXTURED
    return texture(colorTexture, vec2(uv.x, 1.0 - uv.y)); // images are stored top row first
#else
    return vec4(1.0);
#endif
}

float surfaceAlpha(vec4 texel) {
    return opacity * tint().a * texel.a;
}

void discardUncovered(float alpha) {
#ifdef POINTS
    if (distance(gl_PointCoord, vec2(0.5)) > 0.5) discard;
#endif
#ifdef ALPHA_TEST
    if (alpha < alphaCutoff) discard;
#endif
}
