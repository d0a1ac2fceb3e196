#version 410 core
#extension GL_GOOGLE_include_directive : require

#define VARYING out
#include "frame.glsl"
#include "instance.glsl"
#include "varyings.glsl"
#include "srgb.glsl"
#include "line.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 texCoord;
layout(location = 3) in vec4 color;
layout(location = 4) in vec2 texCoord2;

// Passes that follow one another test depth for equality.
invariant gl_Position;

#ifdef GOURAUD
#include "lighting.glsl"
#include "material.glsl"

// Gouraud 1971
void lightVertex(int side, vec3 n) {
    vec2 direct[CASTERS + 1];
    Illumination light = illuminate(eyePosition, n, shininess, direct);
#if CASTERS > 0
    Shade blocked = reflected(light, tint().rgb);
    blockedPrimary[side] = blocked.primary;
    blockedSecondary[side] = blocked.secondary;
    for (int i = 0; i < CASTERS; i++) {
        directFactors[i] = side == 0 ? direct[i].xyxy : vec4(directFactors[i].xy, direct[i]);
        addDirect(light, i, direct[i]);
    }
#endif
    Shade lit = reflected(light, tint().rgb);
    litPrimary[side] = lit.primary;
    litSecondary[side] = lit.secondary;
}
#endif

#ifdef GENERATED
uniform mat4 meshToTextureSpace;
#endif

#ifdef FLATTENED
// The light's height above the floor; the projection includes the flattening.
uniform float lightHeight;
out float gl_ClipDistance[2];
#endif

#ifdef POINTS
// A point's width in pixels at w = 1, and the least and most that it may be.
uniform vec3 pointSize;
#endif

void main() {
    eyePosition = toEye(vec4(position, 1.0));
#if defined(TRIANGLES)
    gl_Position = projection * vec4(eyePosition, 1.0);
#elif defined(RIBBONS)
    gl_Position = spreadRibbon(strokeToClip(eyePosition), strokeToClip(toEye(vec4(normal, 1.0))), texCoord2.x);
#else
    gl_Position = strokeToClip(eyePosition);
#endif
#ifdef FLATTENED
    // What is below the floor, or above the light, would throw a false shadow.
    float height = dot(floorPlane, vec4(eyePosition, 1.0));
    gl_ClipDistance[0] = height - floorTolerance;
    gl_ClipDistance[1] = lightHeight - height;
#endif
#ifdef NORMALS
    eyeNormal = normalToEye(normal);
#endif
#if TEXTURES > 0 || defined(SHOW_UVS)
    uv = vec4(texCoord, texCoord2);
#endif
#ifdef GENERATED
    mat3 toSpace = mat3(meshToTextureSpace);
    mappedPosition = (meshToTextureSpace * vec4(position, 1.0)).xyz;
    mappedNormal = normal * inverse(toSpace / length(toSpace[0]));
    mappedSight = toSpace * directionToMesh(projection[2][3] == 0.0 ? vec3(0.0, 0.0, -1.0) : eyePosition);
#endif
#ifdef VERTEX_COLORS
    vertexColor = vec4(asShown(color.rgb), color.a);
#endif
#ifdef FLAT
    facePosition = eyePosition;
#endif
#ifdef POINTS
    gl_PointSize = clamp(pointSize.x * length(modelViewX.xyz) / gl_Position.w, pointSize.y, pointSize.z);
#endif
#ifdef GOURAUD
    lightVertex(0, eyeNormal);
#ifdef TWO_SIDED
    lightVertex(1, -eyeNormal);
#endif
#endif
}
