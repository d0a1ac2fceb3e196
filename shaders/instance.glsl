// The rows of an instance's model-view matrix. It is multiplied out in 64 bits on
// the CPU, so nothing here is large however far the scene is from the origin.
layout(location = 5) in vec4 modelViewX;
layout(location = 6) in vec4 modelViewY;
layout(location = 7) in vec4 modelViewZ;

vec3 toEye(vec4 p) {
    return vec3(dot(modelViewX, p), dot(modelViewY, p), dot(modelViewZ, p));
}

// The cofactor matrix is the inverse transpose times the determinant. Rows are
// brought near length 1 first, or a very small or large scale would leave the range of floats.
vec3 normalToEye(vec3 n) {
    vec3 spread = abs(modelViewX.xyz) + abs(modelViewY.xyz) + abs(modelViewZ.xyz);
    float unit = 1.0 / (spread.x + spread.y + spread.z);
    vec3 x = modelViewX.xyz * unit, y = modelViewY.xyz * unit, z = modelViewZ.xyz * unit;
    vec3 yz = cross(y, z);
    vec3 normal = vec3(dot(yz, n), dot(cross(z, x), n), dot(cross(x, y), n));
    return normal * (dot(x, yz) < 0.0 ? -1.0 : 1.0) * inversesqrt(max(dot(normal, normal), 1e-30));
}

vec3 directionToMesh(vec3 eyeDirection) {
    float unit = 1.0 / length(modelViewX.xyz);
    return eyeDirection * inverse(mat3(modelViewX.xyz, modelViewY.xyz, modelViewZ.xyz) * unit) * unit;
}
