package spatial

import (
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// BenchmarkCull looks across a field of 10,000 objects, of which about a twentieth are in view.
func BenchmarkCull(b *testing.B) {
	boxes := make([]vmath.Box, 10_000)
	for i := range boxes {
		corner := vmath.Vec3d{float64(3 * (i % 100)), 0, float64(3 * (i / 100))}
		boxes[i] = vmath.Box{Min: corner, Max: corner.Add(vmath.Vec3d{2.7, 2, 1.7})}
	}
	projection, _ := vmath.Perspective(30, 16.0/9, 0.1, 95)
	view, _ := vmath.LookAt(vmath.Vec3d{150, 3, 150}, vmath.Vec3d{157, 0, 160}, vmath.Vec3d{0, 1, 0})
	for kind, name := range scene.Culling(0).Names()[:scene.CullingNone] {
		b.Run(name, func(b *testing.B) {
			c := NewCuller(scene.Culling(kind), boxes)
			for b.Loop() {
				c.Cull(projection.Mul(view))
			}
			b.ReportMetric(float64(c.Tests), "tests")
		})
	}
}
