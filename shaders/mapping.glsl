// Where a texture is read: the mesh's coordinates, or those of a surface around the
// object, reached along a ray (Bier and Sloan 1986). The constants follow package scene.

const int MAP_UV = 0, MAP_UV2 = 1, MAP_LINEAR = 2, MAP_PLANAR = 3, MAP_CYLINDER = 4, MAP_SPHERE = 5, MAP_BOX = 6;
const int VIA_SURFACE = 0, VIA_NORMAL = 1, VIA_CENTROID = 2, VIA_REFLECTION = 3;

struct Layer {
    vec4 transformU; // xyz: a row of the affine map; w: the strength
    vec4 transformV;
    vec4 channel;    // 1 in the channel that a number is read from
    vec4 sector;     // where u starts and how far it runs; then the same for v
    mat3 axes;       // makes the surface's axis z
    vec3 halfSize;
};

// Coordinates, and their change to the next pixel. That is carried along, since taking
// it from the final coordinates would find a jump, and so a blurred seam, where they wrap.
struct Place {
    vec2 uv;
    vec2 dx;
    vec2 dy;
};

Place smoothPlace(vec2 uv) {
    return Place(uv, dFdx(uv), dFdy(uv));
}

#ifdef GENERATED

// How far a ray goes before it leaves −halfSize to halfSize, on each axis.
vec3 toSlabs(vec3 from, vec3 along, vec3 halfSize) {
    return (halfSize - from * (2.0 * step(0.0, along) - 1.0)) / max(abs(along), 1e-4);
}

// How far a ray goes before it leaves the sphere through corner.
float toSphere(vec3 from, vec3 along, vec3 corner) {
    float a = max(dot(along, along), 1e-8), b = dot(from, along);
    return (sqrt(max(b * b + a * (dot(corner, corner) - dot(from, from)), 0.0)) - b) / a;
}

// The angle is measured from the sector's middle, so that it wraps on the far side.
Place inSector(vec3 p, float v, vec4 sector) {
    Place place = smoothPlace(vec2(atan(p.y, p.x) / (2.0 * PI) - sector.x - 0.5 * sector.y, v - sector.z));
    place.uv.x += 0.5 * sector.y - round(place.uv.x);
    place.dx.x -= round(place.dx.x);
    place.dy.x -= round(place.dy.x);
    return Place(place.uv / sector.yw, place.dx / sector.yw, place.dy / sector.yw);
}

// Uses the face with the highest score, on the side toward which outward points.
Place onBox(vec3 p, vec3 score, vec3 outward) {
    vec3 side = step(0.0, outward) - 0.5;
    mat3x2 flatten = mat3x2(side.z, 0.0, 0.0, 0.5, 0.0, 0.0);
    if (score.x > score.y && score.x > score.z) {
        flatten = mat3x2(0.0, 0.0, 0.0, 0.5, -side.x, 0.0);
    } else if (score.y > score.z) {
        flatten = mat3x2(0.5, 0.0, 0.0, 0.0, 0.0, -side.y);
    }
    return Place(0.5 + flatten * p, flatten * dFdx(p), flatten * dFdy(p));
}

vec3 outwardNormal() {
#if defined(NORMALS)
    return mappedNormal;
#elif defined(TRIANGLES)
    return cross(normalize(dFdx(mappedPosition)), normalize(dFdy(mappedPosition))) * (gl_FrontFacing ? 1.0 : -1.0);
#else
    return mappedPosition;
#endif
}

Place generated(Layer layer, int mapping, int via) {
    vec3 p = layer.axes * mappedPosition, n = normalize(layer.axes * outwardNormal()), h = layer.halfSize;
    vec3 ray = vec3(0.0); // along the surface's own normal, nothing need move
    if (via == VIA_NORMAL) ray = n;
    if (via == VIA_CENTROID) ray = normalize(p);
    if (via == VIA_REFLECTION) ray = reflect(normalize(layer.axes * mappedSight), n);

    if (mapping == MAP_LINEAR) {
        return smoothPlace(vec2(0.5 + 0.5 * (via == VIA_SURFACE ? p.z / h.z : ray.z), 0.5));
    }
    if (mapping == MAP_PLANAR) {
        return smoothPlace(0.5 + 0.5 * (p + ray * toSlabs(p, ray, h).z).xy / h.xy);
    }
    if (mapping == MAP_CYLINDER) {
        p += ray * toSphere(vec3(p.xy, 0.0), vec3(ray.xy, 0.0), vec3(h.xy, 0.0));
        return inSector(p, 0.5 + 0.5 * p.z / h.z, layer.sector);
    }
    if (mapping == MAP_SPHERE) {
        p += ray * toSphere(p, ray, h);
        return inSector(p, 1.0 - atan(length(p.xy), p.z) / PI, layer.sector);
    }
    if (via == VIA_SURFACE) return onBox(p, n * n, n);
    vec3 exits = toSlabs(p, ray, h);
    return onBox(p + ray * min(exits.x, min(exits.y, exits.z)), -exits, ray);
}

#endif

Place placeOf(Layer layer, int mapping, int via) {
    Place place = smoothPlace(uv.xy);
    if (mapping == MAP_UV2) place = smoothPlace(uv.zw);
#ifdef GENERATED
    if (mapping > MAP_UV2) place = generated(layer, mapping, via);
#endif
    mat2 linear = transpose(mat2(layer.transformU.xy, layer.transformV.xy));
    return Place(linear * place.uv + vec2(layer.transformU.z, layer.transformV.z), linear * place.dx, linear * place.dy);
}
