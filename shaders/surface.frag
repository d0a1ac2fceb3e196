#version 410 core
#extension GL_GOOGLE_include_directive : require

#define VARYING in
#include "frame.glsl"
#include "varyings.glsl"
#include "texture.glsl"
#include "coverage.glsl"
#include "lighting.glsl"
#include "material.glsl"
#include "environment.glsl"
#include "shadow.glsl"
#include "shading.glsl"
#include "tone.glsl"
#include "fog.glsl"
#include "srgb.glsl"
#include "inspect.glsl"

out vec4 fragColor;

// The normal of the side of the face that is seen. Each derivative is scaled before
// the product, which would otherwise vanish on a very small model.
vec3 seenNormal() {
#ifdef TRIANGLES
    return normalize(cross(normalize(dFdx(eyePosition)), normalize(dFdy(eyePosition))));
#else
    return -normalize(eyePosition);
#endif
}

vec3 frontNormal(vec3 seen) {
#if defined(NORMALS) && !defined(FLAT)
    return dot(eyeNormal, eyeNormal) > 1e-12 ? normalize(eyeNormal) : seen;
#else
    return gl_FrontFacing ? seen : -seen;
#endif
}

// −1 if the back is what is lit. Unlike gl_FrontFacing, this is right even where a file's normals and winding disagree.
float sideLit(vec3 n, vec3 seen) {
#ifdef TWO_SIDED
    return dot(n, seen) < 0.0 ? -1.0 : 1.0;
#else
    return 1.0;
#endif
}

vec3 inRelief(vec3 n, vec4 relief) {
#ifdef RELIEF
    return normalize(n * (relief.w - dot(n, relief.xyz)) + relief.xyz);
#else
    return n;
#endif
}

#ifdef MIRRORS
uniform vec3 reflectionColor;
uniform vec3 transmissionColor;
uniform float refractiveIndex;

// Blinn and Newell 1976. The ray bends once, as it enters; past the critical angle it is mirrored.
vec3 mirrored(vec3 n) {
    vec3 sight = -towardViewer(eyePosition), bounced = reflect(sight, n), bent = refract(sight, n, 1.0 / refractiveIndex);
    return environmentBrightness * (reflectionColor * reflectedLight(bounced, 0.0) +
                                    transmissionColor * reflectedLight(bent == vec3(0.0) ? bounced : bent, 0.0));
}
#endif

#ifdef GLASS
// kmin, kmax and the exponent.
uniform vec3 glass;

// Kay and Greenberg 1979
float transmission(vec3 n) {
    return mix(glass.x, glass.y, 1.0 - power(1.0 - abs(n.z), glass.z));
}
#endif

void main() {
    Texels texels = readTextures();
    vec3 seen = seenNormal(), front = frontNormal(seen);
    float side = sideLit(front, seen), alpha = surfaceAlpha(texels);
    vec3 n = side * inRelief(front, texels.relief), color = shade(texels, n, side * front, seen);
#ifdef MIRRORS
    color += mirrored(n);
#endif
#ifndef UNLIT
    color = exposed(color);
#endif
    fragColor = fogged(inspected(color, side * n), eyePosition);
#ifdef BLENDED
    fragColor = vec4(fragColor.rgb / max(fragColor.a, 1e-6), fragColor.a * alpha);
#endif
#ifdef GLASS
    fragColor.a *= 1.0 - transmission(n);
#endif
    discardUncovered(alpha); // last, since derivatives are undefined after it
}
