package scene

// Backend is a way to draw a picture. Each renderer draws whatever it is given; this is for programs that have several.
type Backend uint8

// The back ends.
const (
	BackendGL Backend = iota
	BackendRay
	BackendRaster
)

// Names lists the spellings of the values, in order.
func (Backend) Names() []string { return []string{"gl", "ray", "raster"} }

// Tracing is the ray tracer's settings.
type Tracing struct {
	RayDepth     int          `key:"ray_depth" flag:"ray-depth" range:"0,32" help:"ray: how many times a ray may be mirrored or refracted"`
	Antialiasing Antialiasing `key:"antialiasing" flag:"antialiasing" help:"ray: take every sample of every pixel, or subdivide only pixels whose corners differ"`
	Acceleration Acceleration `key:"acceleration" flag:"acceleration" help:"ray: the structure that finds what a ray hits; all give one picture"`
}

// Antialiasing is how a ray tracer spends its samples.
type Antialiasing uint8

// The kinds of anti-aliasing.
const (
	AntialiasUniform Antialiasing = iota
	AntialiasAdaptive
)

// Names lists the spellings of the values, in order.
func (Antialiasing) Names() []string { return []string{"uniform", "adaptive"} }

// Acceleration is a structure that spares a ray most of the scene.
type Acceleration uint8

// The structures.
const (
	AccelerateBVH Acceleration = iota
	AccelerateGrid
	AccelerateOctree
)

// Names lists the spellings of the values, in order.
func (Acceleration) Names() []string { return []string{"bvh", "grid", "octree"} }
