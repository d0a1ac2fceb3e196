package scene

// Economy is the settings that trade nothing visible in a still picture for speed.
type Economy struct {
	Culling Culling `key:"culling" flag:"culling" help:"gl: the structure that culls objects to the view; all give one picture"`
	Detail  Detail  `key:"detail" flag:"detail" help:"gl: auto leaves out triangles that cannot show, and simplifies a heavy scene while the camera moves; full draws everything"`
}

// Culling is a structure over a scene's objects.
type Culling uint8

// The structures.
const (
	CullingBVH Culling = iota
	CullingKDTree
	CullingOctree
	CullingBSP
	CullingNone
)

// Names lists the spellings of the values, in order.
func (Culling) Names() []string { return []string{"bvh", "kdtree", "octree", "bsp", "none"} }

// Detail is whether the renderer may draw less than it is given.
type Detail uint8

// The choices of detail.
const (
	DetailAuto Detail = iota
	DetailFull
)

// Names lists the spellings of the values, in order.
func (Detail) Names() []string { return []string{"auto", "full"} }
