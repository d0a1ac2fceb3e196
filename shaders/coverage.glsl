// Which fragments of a surface exist, and how much they hide. Every pass must agree on it.

uniform float opacity;
// Whether alpha passes when less than, equal to and greater than w.
uniform vec4 alphaTest;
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
    if ((alpha < alphaTest.w ? alphaTest.x : alpha > alphaTest.w ? alphaTest.z : alphaTest.y) == 0.0) discard;
#endif
}
