// Views of a surface's own properties.

vec3 inspected(vec3 color, vec3 front) {
#if defined(SHOW_NORMALS)
    return asShown(0.5 + 0.5 * (front * mat3(worldToEye)));
#elif defined(SHOW_UVS)
    float checker = mod(floor(8.0 * uv.x) + floor(8.0 * uv.y), 2.0);
    return asShown(vec3(fract(uv.xy), 0.25 * checker));
#elif defined(SHOW_DEPTH)
    return asShown(vec3(clamp((depthRange.y + eyePosition.z) / (depthRange.y - depthRange.x), 0.0, 1.0)));
#elif defined(BACK_TINT)
    return gl_FrontFacing ? color : asShown(vec3(0.9, 0.16, 0.2)) * (0.35 + 0.65 * abs(front.z));
#else
    return color;
#endif
}
