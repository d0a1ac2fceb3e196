// The lighting equation of OpenGL 2.1, section 2.14.1. Vertices and fragments share it.

vec3 towardLight(Light light, vec3 position) {
#ifdef POSITIONAL_LIGHTS
    return normalize(light.position.xyz - position * light.position.w);
#else
    return light.position.xyz;
#endif
}

vec3 towardViewer(vec3 position) {
#ifdef LOCAL_VIEWER
    return -normalize(position);
#else
    return vec3(0.0, 0.0, 1.0);
#endif
}

// pow is undefined at 0, where OpenGL takes 0 to the power 0 as 1.
float power(float base, float exponent) {
    return pow(max(base, 1e-20), exponent);
}

float attenuation(Light light, vec3 position) {
    float d = distance(light.position.xyz, position) * light.position.w;
    float spent = d * light.inverseRange * d * light.inverseRange; // KHR_lights_punctual
    return max(1.0 - spent * spent, 0.0) / dot(light.attenuation, vec3(1.0, d, d * d));
}

// Warn 1983
float spot(Light light, vec3 l) {
    float cosine = -dot(l, light.axis);
    float inside = clamp((cosine - light.cosCutoff) * light.coneSlope, 0.0, 1.0);
    return inside * inside * power(cosine, light.exponent);
}

// The share of a light that arrives at a place, shadows apart.
float reach(Light light, vec3 position, vec3 l) {
#ifdef POSITIONAL_LIGHTS
    return attenuation(light, position) * spot(light, l);
#else
    return 1.0;
#endif
}

// Lambert 1760
float lambert(vec3 n, vec3 l) {
    return max(dot(n, l), 0.0);
}

float highlight(vec3 n, vec3 l, vec3 v, float exponent) {
#ifdef PHONG_HIGHLIGHT
    float alignment = dot(reflect(-l, n), v); // Phong 1975
#else
    vec3 h = l + v; // Blinn 1977; it vanishes when the light faces the viewer
    float alignment = dot(n, h) * inversesqrt(max(dot(h, h), 1e-12));
#endif
    return dot(n, l) > 0.0 ? power(alignment, exponent) : 0.0;
}

// What a white matt surface shows of its surroundings: a panorama (Ramamoorthi and Hanrahan 2001), or the studio's sky.
vec3 skyLight(vec3 n) {
#ifdef IRRADIANCE
    vec4 m = vec4(n, 1.0);
    return environmentIntensity * max(vec3(dot(m, irradiance[0] * m), dot(m, irradiance[1] * m), dot(m, irradiance[2] * m)), 0.0);
#else
    return mix(bounce.rgb, sky.rgb, 0.5 + 0.5 * dot(n, zenith.xyz));
#endif
}

// The light that each of a material's colours multiplies.
struct Illumination {
    vec3 ambient;
    vec3 diffuse;
    vec3 specular;
};

// Returns the light that no shadow can take away. For each light that casts
// shadows, direct gets its diffuse and specular factors instead.
Illumination illuminate(vec3 position, vec3 n, float exponent, out vec2 direct[CASTERS + 1]) {
    Illumination sum = Illumination(globalAmbient.rgb, skyLight(n), vec3(0.0));
    vec3 v = towardViewer(position);
    direct[CASTERS] = vec2(0.0);
    for (int i = 0; i < LIGHTS; i++) {
        vec3 l = towardLight(lights[i], position);
        float arriving = reach(lights[i], position, l);
        vec2 factors = arriving * vec2(lambert(n, l), highlight(n, l, v, exponent));
        sum.ambient += arriving * lights[i].ambient.rgb;
        if (i < CASTERS) {
            direct[min(i, CASTERS)] = factors;
        } else {
            sum.diffuse += factors.x * lights[i].diffuse.rgb;
            sum.specular += factors.y * lights[i].specular.rgb;
        }
    }
    return sum;
}

void addDirect(inout Illumination sum, int light, vec2 factors) {
    sum.diffuse += factors.x * lights[light].diffuse.rgb;
    sum.specular += factors.y * lights[light].specular.rgb;
}
