// What every pass of a picture shares. Places and directions are in eye space.

#ifndef LIGHTS
#define LIGHTS 1
#endif
// The first CASTERS of the lights cast shadows.
#ifndef CASTERS
#define CASTERS 0
#endif

#ifndef TEXTURES
#define TEXTURES 0
#endif
#ifndef SAMPLES
#define SAMPLES 1
#endif
#if SAMPLES > 1
#define MULTISAMPLED
#endif

const float PI = 3.14159265;

struct Light {
    vec4 position; // w = 0: the direction toward the light
    vec3 axis;
    float cosCutoff;
    vec3 attenuation;
    float exponent;
    vec3 ambient;
    float coneSlope;
    vec3 diffuse;
    float inverseRange;
    vec4 specular;
};

layout(std140) uniform Frame {
    vec4 globalAmbient;
    vec4 sky;
    vec4 bounce;
    vec4 zenith;
    vec4 fogColor;
    vec4 floorPlane;
    float fogEnd;
    float fogSlope;
    float fogDensity;
    float floorTolerance;
    mat4 eyeToEnvironment;
    mat4 irradiance[3];
    float environmentIntensity;
    float environmentBrightness;
    float roughestLevel;
    float exposure;
    mat4 worldToEye;
    vec2 depthRange;
    Light lights[16];
};

uniform mat4 projection;
