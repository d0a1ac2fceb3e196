// Which fragments of a surface exist, and how much they hide. Every pass must agree on it.

uniform float opacity;
// Whether alpha passes when less than, equal to and greater than w.
uniform vec4 alphaTest;

#ifdef STIPPLED
uniform int stipple;
uniform float stippleFactor;
#endif

float surfaceAlpha(Texels t) {
    return opacity * tint().a * t.gain.a + t.bias.a;
}

void discardUncovered(float alpha) {
#ifdef POINTS
    if (distance(gl_PointCoord, vec2(0.5)) > 0.5) discard;
#endif
#if defined(STIPPLED)
    if ((stipple >> (int(max(onRibbon.w, 0.0) / stippleFactor) & 15) & 1) == 0) discard;
#elif defined(RIBBONS)
    float beyond = max(-onRibbon.x, onRibbon.x - onRibbon.z);
    if (beyond > 0.0 && length(vec2(beyond, onRibbon.y)) > 0.5 * lineWidth + 0.25) discard;
#endif
#ifdef ALPHA_TEST
    if ((alpha < alphaTest.w ? alphaTest.x : alpha > alphaTest.w ? alphaTest.z : alphaTest.y) == 0.0) discard;
#endif
}
