// What a material's textures do at this fragment.

struct Texels {
    // The colour, with its alpha, becomes colour·gain + bias: every chain of texture functions has that form.
    vec4 gain;
    vec4 bias;
    vec3 emission;
    vec3 specular;
    float occlusion;
    float metallic;
    float roughness;
    float glossiness;
    // The normal n becomes w·n + xyz, in eye space.
    vec4 relief;
};

#if TEXTURES > 0
#include "mapping.glsl"

const int ROLE_COLOR = 0, ROLE_EMISSION = 1, ROLE_SPECULAR = 2, ROLE_OPACITY = 3, ROLE_NORMAL = 4, ROLE_BUMP = 5;
const int ROLE_OCCLUSION = 6, ROLE_METALLIC = 7, ROLE_ROUGHNESS = 8, ROLE_GLOSSINESS = 9, ROLE_METALLIC_ROUGHNESS = 10;
const int MODULATE = 0, REPLACE = 1, DECAL = 2, ADD = 3;

// White in a bump map stands this share of the texture's width above black.
const float BUMP_HEIGHT = 0.01;

uniform sampler2D textures[TEXTURES];
uniform Layer layers[TEXTURES];

// Images are stored top row first. Drivers are unsure at anisotropic filtering from given
// derivatives, so where those are needed it is done here, by taps along the footprint.
vec4 read(sampler2D image, Place place, vec2 nudge, int taps) {
    vec2 flip = vec2(1.0, -1.0), at = vec2(0.0, 1.0) + flip * (place.uv + nudge);
    if (taps == 0) return texture(image, at);
    vec2 size = vec2(textureSize(image, 0));
    bool wide = length(place.dx * size) > length(place.dy * size);
    vec2 major = flip * (wide ? place.dx : place.dy) / float(taps), minor = flip * (wide ? place.dy : place.dx);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < taps; i++) {
        sum += textureGrad(image, at + major * (float(i) - 0.5 * float(taps - 1)), major, minor);
    }
    return sum / float(taps);
}

// OpenGL 2.1, table 3.22
void combine(inout Texels t, int function, vec4 c) {
    vec4 gain = c, bias = vec4(0.0);
    if (function == REPLACE) { gain = vec4(0.0); bias = c; }
    if (function == DECAL) { gain = vec4(vec3(1.0 - c.a), 1.0); bias = vec4(c.rgb * c.a, 0.0); }
    if (function == ADD) { gain = vec4(1.0, 1.0, 1.0, c.a); bias = vec4(c.rgb, 0.0); }
    t.gain *= gain;
    t.bias = t.bias * gain + bias;
}

vec3 unitOrZero(vec3 v) {
    return v * inversesqrt(max(dot(v, v), 1e-36));
}

// Carries a tilt along u and v into eye space. The tangents come from derivatives (Schüler 2006), so any mapping has them.
vec3 alongSurface(Place place, vec2 tilt) {
    vec3 dx = dFdx(eyePosition), dy = dFdy(eyePosition);
    float scale = (place.dx.x * place.dy.y < place.dx.y * place.dy.x ? -1.0 : 1.0) / length(dx);
    vec3 tangent = (dx * place.dy.y - dy * place.dx.y) * scale, bitangent = (dy * place.dx.x - dx * place.dy.x) * scale;
    return tilt.x * unitOrZero(tangent) + tilt.y * unitOrZero(bitangent);
}

// Blinn 1978, by central differences a texel or a pixel apart, whichever is more.
vec2 slope(sampler2D image, Place place, vec4 channel, int taps) {
    vec2 reach = max(1.0 / vec2(textureSize(image, 0)), 0.5 * (abs(place.dx) + abs(place.dy)));
    vec2 across = vec2(reach.x, 0.0), up = vec2(0.0, reach.y);
    return vec2(dot(channel, read(image, place, across, taps) - read(image, place, -across, taps)),
                dot(channel, read(image, place, up, taps) - read(image, place, -up, taps))) / (2.0 * reach);
}

// The last five arguments are constants, so only the branches taken are compiled.
void apply(inout Texels t, sampler2D image, Layer layer, int role, int function, int mapping, int via, int taps) {
    Place place = placeOf(layer, mapping, via);
    vec4 c = read(image, place, vec2(0.0), taps);
    float number = dot(c, layer.channel), strength = layer.transformU.w;
    if (role == ROLE_COLOR) combine(t, function, c);
    if (role == ROLE_EMISSION) t.emission *= c.rgb;
    if (role == ROLE_SPECULAR) t.specular *= c.rgb;
    if (role == ROLE_OPACITY) combine(t, MODULATE, vec4(1.0, 1.0, 1.0, number));
    if (role == ROLE_NORMAL) t.relief = vec4(t.relief.xyz + alongSurface(place, strength * (2.0 * c.xy - 1.0)), t.relief.w * (2.0 * c.z - 1.0));
    if (role == ROLE_BUMP) t.relief.xyz -= alongSurface(place, strength * BUMP_HEIGHT * slope(image, place, layer.channel, taps));
    if (role == ROLE_OCCLUSION) t.occlusion *= mix(1.0, number, strength);
    if (role == ROLE_METALLIC) t.metallic *= number;
    if (role == ROLE_ROUGHNESS) t.roughness *= number;
    if (role == ROLE_GLOSSINESS) t.glossiness *= number;
    if (role == ROLE_METALLIC_ROUGHNESS) { t.roughness *= c.g; t.metallic *= c.b; }
}

#define APPLY(i, role, function, mapping, via, taps) apply(t, textures[i], layers[i], role, function, mapping, via, taps);
#ifndef EACH_TEXTURE
#define EACH_TEXTURE APPLY(0, ROLE_COLOR, MODULATE, MAP_UV, VIA_SURFACE, 1)
#endif
#endif

Texels readTextures() {
    Texels t = Texels(vec4(1.0), vec4(0.0), vec3(1.0), vec3(1.0), 1.0, 1.0, 1.0, 1.0, vec4(0.0, 0.0, 0.0, 1.0));
#if TEXTURES > 0
    EACH_TEXTURE
#endif
    return t;
}
