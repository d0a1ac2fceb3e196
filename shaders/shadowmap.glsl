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

// How far from its centre, in texels, the filter reads.
const float FILTER_REACH = 3.2;

// Percentage-closer filtering (Reeves et al. 1987) over a box of 4×4 texels. Each
// bilinear comparison stands for up to four of the 25 texels that the box touches.
float filteredComparison(vec4 place, float size) {
    vec2 corner = place.xy * size - 2.0;
    vec2 first = floor(corner), f = corner - first;
    vec2 weights[3] = vec2[](2.0 - f, vec2(2.0), f);
    vec2 taps[3] = vec2[](first + 0.5 + 1.0 / (2.0 - f), first + 3.0, first + 4.5);
    float sum = 0.0;
    for (int y = 0; y < 3; y++) {
        for (int x = 0; x < 3; x++) {
            vec2 tap = vec2(taps[x].x, taps[y].y) / size;
            sum += weights[x].x * weights[y].y * texture(shadowMaps, vec4(tap, place.w, place.z));
        }
    }
    return sum / 16.0;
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
