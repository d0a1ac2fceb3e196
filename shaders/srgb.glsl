// IEC 61966-2-1
vec3 decodeSRGB(vec3 encoded) {
    return mix(encoded / 12.92, pow((encoded + 0.055) / 1.055, vec3(2.4)), greaterThan(encoded, vec3(0.04045)));
}

vec3 encodeSRGB(vec3 light) {
    return mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, greaterThan(light, vec3(0.0031308)));
}

// A colour that is to reach the screen as it is.
vec3 asShown(vec3 color) {
#ifdef CLASSIC_COLOR
    return color;
#else
    return decodeSRGB(color);
#endif
}
