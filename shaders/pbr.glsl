// The metallic-roughness BRDF of glTF 2.0, appendix B. Each term is multiplied by π,
// so that a light shows on a white matt surface as brightly as it does in Phong shading.

struct Substance {
    vec3 albedo;
    vec3 f0;
    float roughness;
};

// Schlick 1994
vec3 fresnel(vec3 f0, float cosine) {
    float x = clamp(1.0 - cosine, 0.0, 1.0), x2 = x * x;
    return f0 + (1.0 - f0) * x2 * x2 * x;
}

// Trowbridge and Reitz 1975 (GGX), times π
float distribution(float alpha2, float nh) {
    float spread = nh * nh * (alpha2 - 1.0) + 1.0;
    return alpha2 / (spread * spread);
}

// Smith's height-correlated masking (Heitz 2014), over 4·(n·l)·(n·v)
float visibility(float alpha2, float nl, float nv) {
    return 0.5 / max(nl * sqrt(nv * nv * (1.0 - alpha2) + alpha2) + nv * sqrt(nl * nl * (1.0 - alpha2) + alpha2), 1e-6);
}

// The share of a light's diffuse and of its specular colour that reaches the eye.
void brdf(Substance s, vec3 n, vec3 l, vec3 v, out vec3 diffuse, out vec3 specular) {
    vec3 h = (l + v) * inversesqrt(max(dot(l + v, l + v), 1e-12));
    float nl = lambert(n, l), alpha = max(s.roughness * s.roughness, 2e-3); // at 0 a light would vanish into a point
    vec3 f = fresnel(s.f0, dot(v, h));
    diffuse = nl * (1.0 - f) * s.albedo;
    specular = nl * f * distribution(alpha * alpha, lambert(n, h)) * visibility(alpha * alpha, nl, abs(dot(n, v)));
}

// The specular lobe summed over all directions: a fit by Karis (2014).
vec3 specularAlbedo(Substance s, float nv) {
    vec4 r = s.roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    vec2 scaleAndBias = vec2(-1.04, 1.04) * (min(r.x * r.x, exp2(-9.28 * nv)) * r.x + r.y) + r.zw;
    vec3 once = s.f0 * scaleAndBias.x + scaleAndBias.y;
    // What a rough surface scatters again (Turquin 2019).
    return once * (1.0 + s.f0 * (1.0 / (scaleAndBias.x + scaleAndBias.y) - 1.0));
}
