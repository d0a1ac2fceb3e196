// Volumes and planar shadows are drawn into a mask of the picture before it is
// lit: a channel for each light, four to a layer.

#ifdef MULTISAMPLED
uniform sampler2DMSArray shadowMask;
#else
uniform sampler2DArray shadowMask;
#endif

// The mean of the mask over this fragment's samples.
vec4 maskLayer(int layer) {
    ivec3 pixel = ivec3(gl_FragCoord.xy, layer);
#ifdef MULTISAMPLED
    vec4 sum = vec4(0.0);
    for (int i = 0; i < SAMPLES; i++) {
        sum += float(gl_SampleMaskIn[0] >> i & 1) * texelFetch(shadowMask, pixel, i);
    }
    return sum / float(max(bitCount(gl_SampleMaskIn[0]), 1));
#else
    return texelFetch(shadowMask, pixel, 0);
#endif
}

float shadowMaskTerm(int light, vec3 position, vec3 faceNormal) {
#ifdef PLANAR_SHADOWS
    bool onFloor = abs(dot(floorPlane, vec4(position, 1.0))) < floorTolerance + 1e-6 * length(position);
    if (!onFloor || dot(faceNormal, floorPlane.xyz) < 0.9) return 1.0;
#endif
    return maskLayer(light / 4)[light % 4];
}
