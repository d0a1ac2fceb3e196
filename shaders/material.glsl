// A classic material's answer to light.

uniform vec3 emissionColor;
uniform vec3 ambientColor;
uniform vec3 diffuseColor;
uniform vec3 specularColor;
uniform float shininess;

// OpenGL's two colours: a texture changes the first, and the second is added after.
struct Shade {
    vec3 primary;
    vec3 secondary;
};

Shade scattered(Illumination light, vec3 tint) {
    vec3 matt = tint * (light.ambient * ambientColor + light.diffuse * diffuseColor);
    vec3 gloss = light.specular * specularColor;
#ifdef SEPARATE_SPECULAR
    return Shade(matt, gloss);
#else
    return Shade(matt + gloss, vec3(0.0));
#endif
}

Shade reflected(Illumination light, vec3 tint) {
    Shade shade = scattered(light, tint);
    shade.primary += emissionColor;
#ifdef CLASSIC_COLOR
    shade = Shade(clamp(shade.primary, 0.0, 1.0), clamp(shade.secondary, 0.0, 1.0));
#endif
    return shade;
}
