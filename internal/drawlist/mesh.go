package drawlist

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// meshFacts is what is measured once for a mesh, however many items share it.
type meshFacts struct {
	revision    uint64
	bounds      vmath.Box
	translucent bool
	flat        bool
	facet       float64
}

func (l *List) factsOf(mesh *scene.Mesh) (meshFacts, error) {
	facts, known := l.meshes[mesh]
	if known && facts.revision == mesh.Revision {
		return facts, nil
	}
	if err := check(mesh); err != nil {
		return facts, err
	}
	facts = meshFacts{revision: mesh.Revision, bounds: mesh.Bounds(), facet: facetSize(mesh)}
	facts.translucent = slices.ContainsFunc(mesh.Colors, func(c [4]uint8) bool { return c[3] < 255 })
	facts.flat = isFlat(mesh, 1e-6*facts.bounds.Size().Len())
	l.meshes[mesh] = facts
	return facts, nil
}

// MeshBounds returns the box around one of the list's meshes, in the mesh's own space.
func (l *List) MeshBounds(mesh *scene.Mesh) vmath.Box { return l.meshes[mesh].bounds }

// check guards the back ends, which index without looking, against a mesh built by hand.
func check(mesh *scene.Mesh) error {
	vertices := len(mesh.Positions)
	for _, length := range []int{len(mesh.Normals), len(mesh.UVs), len(mesh.UVs2), len(mesh.Colors)} {
		if length != 0 && length != vertices {
			return fmt.Errorf("its mesh has %d positions but %d of another attribute", vertices, length)
		}
	}
	if len(mesh.Indices)%mesh.Primitive.Corners() != 0 {
		return errors.New("its mesh's indices end in the middle of a primitive")
	}
	if highest := slices.Max(mesh.Indices); int(highest) >= vertices {
		return fmt.Errorf("its mesh uses index %d but has %d vertices", highest, vertices)
	}
	return nil
}

func nodeError(node *scene.Node, err error) error { return fmt.Errorf("node %q: %w", node.Name, err) }

func (l *List) forgetUnusedMeshes() {
	used := make(map[*scene.Mesh]bool, len(l.meshes))
	for i := range l.Items {
		used[l.Items[i].Mesh] = true
	}
	maps.DeleteFunc(l.meshes, func(mesh *scene.Mesh, _ meshFacts) bool { return !used[mesh] })
}

// facetSize estimates the median length of a triangle's edge from a sample.
func facetSize(mesh *scene.Mesh) float64 {
	if mesh.Primitive != scene.Triangles {
		return 0
	}
	var lengths [63]float32
	for i := range lengths {
		a, b, c := mesh.Triangle(i * mesh.Count() / len(lengths))
		edges := [3]vmath.Vec3{b.Sub(a), c.Sub(b), a.Sub(c)}
		lengths[i] = edges[i%3].Len()
	}
	slices.Sort(lengths[:])
	return float64(lengths[len(lengths)/2])
}

func isFlat(mesh *scene.Mesh, tolerance float64) bool {
	if mesh.Primitive != scene.Triangles {
		return false
	}
	a, b, c := mesh.Triangle(0)
	plane := vmath.PlaneThrough(a.F64(), b.F64(), c.F64())
	return plane.XYZ() != vmath.Vec3d{} && !slices.ContainsFunc(mesh.Positions, func(p vmath.Vec3) bool {
		return math.Abs(plane.Dot(p.F64().Extend(1))) > tolerance
	})
}
