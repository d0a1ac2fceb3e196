#version 410 core
#extension GL_GOOGLE_include_directive : require

#define VARYING in
#include "frame.glsl"
#include "varyings.glsl"
#include "coverage.glsl"
#include "lighting.glsl"
#include "material.glsl"
#include "shadow.glsl"
#include "fog.glsl"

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

vec3 shadingNormal(vec3 seen) {
#if defined(NORMALS) && !defined(FLAT)
    vec3 n = dot(eyeNormal, eyeNormal) > 1e-12 ? normalize(eyeNormal) : seen;
#else
    vec3 n = gl_FrontFacing ? seen : -seen;
#endif
#ifdef TWO_SIDED
    // Unlike gl_FrontFacing, this is right even where a file's normals and winding disagree.
    return dot(n, seen) < 0.0 ? -n : n;
#else
    return n;
#endif
}

#if defined(UNLIT)

Shade shade() {
    return Shade(emissionColor + diffuseColor * tint().rgb, vec3(0.0));
}

#elif defined(GOURAUD)

Shade shade() {
    bool front = SIDES == 1 || gl_FrontFacing;
    Shade lit = Shade(front ? litPrimary[0] : litPrimary[SIDES - 1], front ? litSecondary[0] : litSecondary[SIDES - 1]);
#if CASTERS > 0
    // Light is interpolated, but shadows are still found for each fragment.
    vec3 seen = seenNormal(), n = shadingNormal(seen);
    Illumination direct = Illumination(vec3(0.0), vec3(0.0), vec3(0.0));
    for (int i = 0; i < CASTERS; i++) {
        addDirect(direct, i, shadowTerm(i, eyePosition, n, seen) * (front ? directFactors[i].xy : directFactors[i].zw));
    }
    Shade added = scattered(direct, tint().rgb);
    // Clamping at the vertices can only have darkened the unshadowed colour, so it is the ceiling.
    lit.primary = min(lit.primary, added.primary + (front ? blockedPrimary[0] : blockedPrimary[SIDES - 1]));
    lit.secondary = min(lit.secondary, added.secondary + (front ? blockedSecondary[0] : blockedSecondary[SIDES - 1]));
#endif
    return lit;
}

#else

// Phong 1975; or, from one place with the face's own normal, flat shading.
Shade shade() {
    vec3 seen = seenNormal(), n = shadingNormal(seen);
    vec2 direct[CASTERS + 1];
#ifdef FLAT
    Illumination light = illuminate(facePosition, n, direct);
#else
    Illumination light = illuminate(eyePosition, n, direct);
#endif
#if CASTERS > 0
    for (int i = 0; i < CASTERS; i++) {
        addDirect(light, i, shadowTerm(i, eyePosition, n, seen) * direct[i]);
    }
#endif
    return reflected(light, tint().rgb);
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
    // Derivatives are undefined after a discard, so it comes last.
    vec4 texel = textureColor();
    Shade lit = shade();
    float alpha = surfaceAlpha(texel);
    fragColor = fogged(lit.primary * texel.rgb + lit.secondary, eyePosition);
#ifdef BLENDED
    fragColor = vec4(fragColor.rgb / max(fragColor.a, 1e-6), fragColor.a * alpha);
#endif
#ifdef GLASS
    fragColor.a *= 1.0 - transmission(shadingNormal(seenNormal()));
#endif
    discardUncovered(alpha);
}
