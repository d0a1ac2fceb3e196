#version 410 core
#extension GL_GOOGLE_include_directive : require

// The ground has no colour of its own: it darkens the background where light is lost.

#include "frame.glsl"
#include "lighting.glsl"
#include "shadow.glsl"
#include "fog.glsl"

in vec3 eyePosition;
in vec2 uv;

out vec4 fragColor;

#if CASTERS > 0

uniform float darkness;

float lightLost() {
    float arriving = 1e-9, lost = 0.0;
    for (int i = 0; i < CASTERS; i++) {
        vec3 l = towardLight(lights[i], eyePosition);
        float share = dot(lights[i].diffuse.rgb, vec3(1.0)) * reach(lights[i], eyePosition, l) * lambert(zenith.xyz, l);
        arriving += share;
        lost += share * (1.0 - shadowTerm(i, eyePosition, zenith.xyz, zenith.xyz));
    }
    return darkness * lost / arriving;
}

#else

uniform sampler2D colorTexture;

float lightLost() {
    return texture(colorTexture, uv).r;
}

#endif

void main() {
    vec2 inside = smoothstep(0.0, 0.04, min(uv, 1.0 - uv));
    fragColor = vec4(vec3(0.0), lightLost() * inside.x * inside.y * clarity(eyePosition));
}
