package animate

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func wantNear(t *testing.T, what string, got, want vmath.Vec3d) {
	t.Helper()
	if !(got.Sub(want).Len() < 1e-4) {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

func TestInterpolation(t *testing.T) {
	times := []float32{1, 3, 4}
	// The spline's keyframes are x³ with its slopes, which a cubic must reproduce; the outer tangents are unused.
	for _, c := range []struct {
		Keyframes
		want map[float64]float64
	}{
		{Keyframes{Step, times, []float32{10, 20, 0}}, map[float64]float64{0: 10, 2.9: 10, 3: 20, 3.9: 20, 4: 0, 9: 0}},
		{Keyframes{Linear, times, []float32{10, 20, 0}}, map[float64]float64{0: 10, 1.5: 12.5, 3: 20, 3.25: 15, 9: 0}},
		{Keyframes{Linear, []float32{0, 1, 1, 2}, []float32{0, 1, 5, 6}}, map[float64]float64{0.5: 0.5, 1: 5, 1.5: 5.5}},
		{Keyframes{CubicSpline, times, []float32{99, 1, 3, 27, 27, 27, 48, 64, 99}}, map[float64]float64{0: 1, 1.5: 3.375, 2: 8, 3.5: 42.875, 9: 64}},
	} {
		for seconds, want := range c.want {
			var got [1]float64
			if c.sample(seconds, got[:]); math.Abs(got[0]-want) > 1e-9 {
				t.Errorf("interpolation %d gives %v at %v, want %v", c.Interpolation, got[0], seconds, want)
			}
		}
	}
}

func TestRotationIsSteadyAndTakesTheShortWay(t *testing.T) {
	sin, cos := math.Sincos(vmath.Radians(60))
	for _, sign := range []float32{1, -1} {
		k := Keyframes{Linear, []float32{0, 1}, []float32{0, 0, 0, 1, 0, 0, sign * float32(sin), sign * float32(cos)}}
		wantNear(t, "X after a quarter of 120°", k.rotation(0.25).Matrix().Point(vmath.Vec3d{1, 0, 0}), vmath.Vec3d{math.Sqrt(3) / 2, 0.5, 0})
	}
}

func randomVector(random *rand.Rand) vmath.Vec3d {
	return vmath.Vec3d{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
}

func randomMatrix(random *rand.Rand) vmath.Mat4d {
	return vmath.Translate(randomVector(random)).Mul(vmath.Rotate(360*random.Float64(), randomVector(random))).Mul(vmath.Scale(randomVector(random)))
}

func TestDecomposeUndoesMatrix(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		m, p := randomMatrix(random), randomVector(random)
		parts := decompose(m)
		wantNear(t, "a point", parts.Matrix().Point(p), m.Point(p))
	}
}

// limb is a mesh with one morph target on two joints, one the child of the other.
func limb(vertices int) ([]Node, *Deformer) {
	random := rand.New(rand.NewPCG(3, 4))
	nodes := []Node{
		{Node: &scene.Node{Transform: randomMatrix(random)}, Parent: NoParent, Weights: []float64{0.25}},
		{Node: &scene.Node{Transform: vmath.Rotate(40, vmath.Vec3d{1, 1, 0})}, Parent: 0},
	}
	d := &Deformer{
		Mesh: new(scene.Mesh), Targets: make([]Target, 1),
		Skin: &Skin{Joints: []int{1, 0}, InverseBinds: []vmath.Mat4d{vmath.Translate(vmath.Vec3d{0, -1, 0}), vmath.Scale(vmath.Vec3d{1, 2, 1})}},
	}
	for range vertices {
		for _, list := range []*[]vmath.Vec3{&d.Mesh.Positions, &d.Mesh.Normals, &d.Targets[0].Positions, &d.Targets[0].Normals} {
			*list = append(*list, randomVector(random).Unit().F32())
		}
		w := random.Float32()
		d.Influences = append(d.Influences, Influence{0, w}, Influence{1, 1 - w})
	}
	return nodes, d
}

func slide() []Channel {
	return []Channel{{1, Translation, Keyframes{Linear, []float32{0, 2}, []float32{0, 0, 0, 4, 0, 0}}}}
}

func swell() []Channel {
	return []Channel{{0, Weights, Keyframes{Linear, []float32{0, 2}, []float32{0, 1}}}}
}

func TestMorphingAndSkinningFollowTheFormula(t *testing.T) {
	nodes, d := limb(5*grain + 7)
	rest, parent, child := *d.Mesh, nodes[0].Transform, nodes[1].Transform
	NewRig(nodes, []int{0, 1}, []*Deformer{d}).Animation("", slices.Concat(slide(), swell())).Pose(1.5)
	first := parent.Mul(vmath.Translate(vmath.Vec3d{3, 0, 0})).Mul(child).Mul(d.Skin.InverseBinds[0])
	second := parent.Mul(d.Skin.InverseBinds[1])
	for i := range rest.Positions {
		var m vmath.Mat4d
		for k := range m {
			m[k] = float64(d.Influences[2*i].Weight)*first[k] + float64(d.Influences[2*i+1].Weight)*second[k]
		}
		inverse, _ := m.Inverse()
		position := rest.Positions[i].Add(d.Targets[0].Positions[i].Scale(0.75)).F64()
		normal := rest.Normals[i].Add(d.Targets[0].Normals[i].Scale(0.75)).F64()
		wantNear(t, "a position", d.Mesh.Positions[i].F64(), m.Point(position))
		wantNear(t, "a normal", d.Mesh.Normals[i].F64(), inverse.Transpose().Direction(normal).Unit())
	}
}

func twoTracks(vertices int) (*scene.Scene, []Node, *scene.Mesh) {
	nodes, d := limb(vertices)
	rig, s := NewRig(nodes, []int{0, 1}, []*Deformer{d}), scene.New()
	s.Animations = []scene.Animation{rig.Animation("slide", slide()), rig.Animation("swell", swell())}
	return s, nodes, d.Mesh
}

func TestAPoseDoesNotDependOnTheOneBefore(t *testing.T) {
	s, nodes, mesh := twoTracks(10)
	for _, track := range []int{1, 2, 0, 2, 1, 0, 1, 3} {
		fresh, freshNodes, freshMesh := twoTracks(10)
		s.Playback = scene.Playback{Time: 1, Track: track}
		fresh.Playback = s.Playback
		s.Pose()
		fresh.Pose()
		if !slices.Equal(mesh.Positions, freshMesh.Positions) || nodes[1].Transform != freshNodes[1].Transform {
			t.Errorf("track %d shows something of the one before", track)
		}
		if slid := nodes[1].Transform[12] == 2; slid != (track <= 1) {
			t.Errorf("on track %d the joint is at %v", track, nodes[1].Transform[12])
		}
	}
}

func TestOnlyAChangeCosts(t *testing.T) {
	s, _, mesh := twoTracks(100)
	s.Playback.Track = 0
	for _, c := range []struct {
		seconds float64
		changes bool
	}{{1, true}, {1, false}, {2, true}, {3, false}} {
		before := mesh.Revision
		s.Playback.Time = c.seconds
		if s.Pose(); (mesh.Revision > before) != c.changes {
			t.Errorf("at %v the revision went from %d to %d", c.seconds, before, mesh.Revision)
		}
	}
	s.Playback.Time = 0
	if allocations := testing.AllocsPerRun(10, func() { s.Playback.Time += 0.1; s.Pose() }); allocations > 0 {
		t.Errorf("a frame allocates %v times", allocations)
	}
}

func BenchmarkPose(b *testing.B) {
	s, _, _ := twoTracks(100_000)
	b.ReportAllocs()
	for b.Loop() {
		s.Playback.Time = math.Mod(s.Playback.Time+0.01, 2)
		s.Pose()
	}
}
