// Shadow maps (Williams 1978). A light has LAYERS places, finest first: cascades,
// then either one picture of the whole scene or the faces of a cube.

#ifndef LAYERS
#define LAYERS 1
#endif

struct ShadowLayer {
    mat4 eyeToMap;
    vec3 axis;
    float texel; // its width in the world, at w = 1
    float index; // in shadowMaps; a place not in use has a zero matrix
};

layout(std140) uniform Shadows {
    ShadowLayer shadowLayers[CASTERS * LAYERS];
};

uniform sampler2DArrayShadow shadowMaps;

// Percentage-closer filtering (Reeves et al. 1987) over a box of texels. Each bilinear
// comparison stands for up to four of those that the box touches.
#ifdef DITHERED
const int BOX = 4, TAPS = 3; // as wide as the pattern of transparent casters
#else
const int BOX = 3, TAPS = 2;
#endif

// How far from its centre, in texels, the filter reads.
const float FILTER_REACH = 0.7 * float(BOX) + 0.4;

float filteredComparison(vec4 place, float size) {
    vec2 corner = place.xy * size - 0.5 * float(BOX);
    vec2 first = floor(corner), f = corner - first;
#ifdef DITHERED
    vec2 weights[TAPS] = vec2[](2.0 - f, vec2(2.0), f);
    vec2 taps[TAPS] = vec2[](0.5 + 1.0 / (2.0 - f), vec2(3.0), vec2(4.5));
#else
    vec2 weights[TAPS] = vec2[](2.0 - f, 1.0 + f);
    vec2 taps[TAPS] = vec2[](0.5 + 1.0 / (2.0 - f), 2.5 + f / (1.0 + f));
#endif
    float sum = 0.0;
    for (int y = 0; y < TAPS; y++) {
        for (int x = 0; x < TAPS; x++) {
            vec2 tap = (first + vec2(taps[x].x, taps[y].y)) / size;
            sum += weights[x].x * weights[y].y * texture(shadowMaps, vec4(tap, place.w, place.z));
        }
    }
    return sum / float(BOX * BOX);
}

// There is no depth bias to tune. The point is moved just far enough, in texels, that its
// own plane stays behind it across the whole filter (Holbert 2011). A move toward the
// light would part shadows from their casters, and one along the normal shifts them; half
// of each is too little to see.
vec3 liftFrom(vec3 faceNormal, vec3 l, vec3 axis) {
    float needed = 0.5 + FILTER_REACH * length(cross(faceNormal, axis));
    float lightward = min(needed, 0.5 * FILTER_REACH);
    return l * lightward + faceNormal * (needed - lightward * max(dot(faceNormal, l), 0.0));
}

float shadowMapTerm(int light, vec3 position, vec3 faceNormal, vec3 l) {
    float size = float(textureSize(shadowMaps, 0).x);
    float usable = 0.5 - 4.0 / size;
    vec4 place = vec4(0.0, 0.0, 0.0, -1.0);
    for (int i = LAYERS - 1; i >= 0; i--) {
        ShadowLayer layer = shadowLayers[light * LAYERS + i];
        vec4 p = layer.eyeToMap * vec4(position, 1.0);
        p += layer.eyeToMap * vec4(liftFrom(faceNormal, l, layer.axis), 0.0) * (layer.texel * p.w);
        if (all(lessThan(abs(p.xy - 0.5 * p.w), vec2(usable * p.w)))) {
            place = vec4(p.xy / p.w, min(p.z / p.w, 1.0), layer.index);
        }
    }
    return place.w < 0.0 ? 1.0 : filteredComparison(place, size);
}
