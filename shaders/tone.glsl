// Khronos PBR Neutral (2024): colours keep their hue and, until they are bright, their value.
vec3 neutral(vec3 color) {
    const float F90 = 0.04, KNEE = 0.8 - F90, DESATURATION = 0.15;
    float least = min(color.r, min(color.g, color.b));
    color -= least <= 2.0 * F90 ? least - least * least / (4.0 * F90) : F90;
    float peak = max(color.r, max(color.g, color.b));
    if (peak <= KNEE) return color;
    float fitted = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
    return mix(vec3(fitted), color * fitted / peak, 1.0 / (DESATURATION * (peak - fitted) + 1.0));
}

vec3 exposed(vec3 light) {
#ifdef TONE_MAPPED
    return neutral(light * exposure);
#else
    return light * exposure;
#endif
}
