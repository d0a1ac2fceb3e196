// What surface.vert hands on. VARYING is out there, and in for a fragment shader.

#if defined(GOURAUD) && defined(TWO_SIDED)
#define SIDES 2
#else
#define SIDES 1
#endif

VARYING vec3 eyePosition;
#ifdef NORMALS
VARYING vec3 eyeNormal;
#endif
#if TEXTURES > 0 || defined(SHOW_UVS)
VARYING vec4 uv; // both sets
#endif
#ifdef GENERATED
// In texture space, where coordinates are generated.
VARYING vec3 mappedPosition;
VARYING vec3 mappedNormal;
VARYING vec3 mappedSight;
#endif
#ifdef VERTEX_COLORS
VARYING vec4 vertexColor;
#endif
#ifdef RIBBONS
// In pixels: along and across the line, its length, and the stipple's count.
noperspective VARYING vec4 onRibbon;
uniform float lineWidth;
#endif
#ifdef FLAT
flat VARYING vec3 facePosition;
#endif
#ifdef GOURAUD
// The front's colours and then the back's, with no shadow.
VARYING vec3 litPrimary[SIDES];
VARYING vec3 litSecondary[SIDES];
#if CASTERS > 0
// For each light that casts shadows, its diffuse and specular factors: front, then back.
VARYING vec4 directFactors[CASTERS];
// The colours with all of those lights blocked.
VARYING vec3 blockedPrimary[SIDES];
VARYING vec3 blockedSecondary[SIDES];
#endif
#endif

vec4 tint() {
#ifdef VERTEX_COLORS
    return vertexColor;
#else
    return vec4(1.0);
#endif
}
