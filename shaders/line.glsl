// Lines and points in the vertex shader.

uniform float strokeLift;

// Brings a stroke a few pixels nearer, in depth alone, so that it shows on the faces that it lies on.
vec4 strokeToClip(vec3 eye) {
    vec4 clip = projection * vec4(eye, 1.0), nearer = projection * vec4(eye + vec3(0.0, 0.0, strokeLift * max(clip.w, 0.0)), 1.0);
    // Only what is in view is lifted, and never out of it.
    bool inView = abs(clip.z) < clip.w && nearer.w > 0.0;
    return vec4(clip.xy, inView ? max(nearer.z / nearer.w, -0.99999) * clip.w : clip.z, clip.w);
}

#ifdef RIBBONS
uniform vec2 pictureSize;

// An end behind the near plane has no place on the screen, so it moves up to the plane.
vec4 inFront(vec4 end, vec4 other) {
    float here = end.z + end.w, there = other.z + other.w;
    return here < 0.0 && there > 0.0 ? mix(end, other, here / (here - there)) : end;
}

// Corners 0 and 1 are at the line's start, and 2 and 3 at its end.
vec4 spreadRibbon(vec4 here, vec4 other, float stippleStart) {
    float end = float(gl_VertexID >> 1 & 1), side = float(gl_VertexID & 1) * 2.0 - 1.0;
    vec4 a = inFront(here, other), b = inFront(other, here);
    vec2 run = (b.xy / b.w - a.xy / a.w) * 0.5 * pictureSize * (1.0 - 2.0 * end);
    float span = length(run), radius = 0.5 * lineWidth;
    vec2 along = span > 1e-6 ? run / span : vec2(1.0, 0.0);
#ifdef STIPPLED
    float overhang = 0.0;
#else
    float overhang = radius * (2.0 * end - 1.0); // room for a round end, which also joins a strip
#endif
    onRibbon = vec4(end * span + overhang, side * radius, span, stippleStart + end * max(abs(run.x), abs(run.y)));
    return a + vec4((along * overhang + vec2(-along.y, along.x) * side * radius) * 2.0 / pictureSize * a.w, 0.0, 0.0);
}
#endif
