//go:build cgo

package renderer_test

import (
	"image"
	"image/color"
	"testing"
	"time"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// denseRing has triangles smaller than pixels, and hides and shades part of itself.
func denseRing(t *testing.T) *scene.Scene {
	s := scene.New(solid(t, shape.Torus{Radius: 1, Tube: 0.4, Tessellation: shape.Tessellation{Slices: 600, Stacks: 200}}, vmath.Vec3d{}))
	s.Render.Ground = true
	return s
}

// denseBowl is open, and seen from inside.
func denseBowl(t *testing.T) *scene.Scene {
	node := solid(t, shape.Sphere{Radius: 1, Tessellation: shape.Tessellation{Slices: 600, Stacks: 300}}, vmath.Vec3d{})
	whole := node.Parts[0].Mesh
	bowl := &scene.Mesh{Positions: whole.Positions, Normals: whole.Normals}
	for i := range whole.Count() {
		if a, _, _ := whole.Triangle(i); a[1] < 0 {
			bowl.Indices = append(bowl.Indices, whole.Indices[3*i:3*i+3]...)
		}
	}
	node.Parts[0].Mesh = bowl
	return scene.New(node)
}

// crowd is 400 balls that share a mesh, every third mirrored.
func crowd(t *testing.T) *scene.Scene {
	s, ball := scene.New(), solid(t, shape.Sphere{Radius: 0.4, Tessellation: shape.Tessellation{Slices: 24, Stacks: 12}}, vmath.Vec3d{})
	for i := range 400 {
		place := vmath.Translate(vmath.Vec3d{float64(i % 20), 0, float64(i / 20)})
		if i%3 == 0 {
			place[0] = -1
		}
		s.Nodes = append(s.Nodes, &scene.Node{Transform: place, Children: []*scene.Node{ball}})
	}
	return s
}

func heavyScenes(t *testing.T) map[string]*scene.Scene {
	return map[string]*scene.Scene{"ring": denseRing(t), "bowl": denseBowl(t), "crowd": crowd(t)}
}

func TestStillPicturesMatchFullDetail(t *testing.T) {
	r := open(t)
	for name, s := range heavyScenes(t) {
		for samples, least := range map[int]float64{1: 0.9995, 4: 0.99} {
			s.Render.Samples, s.Render.Detail = samples, scene.DetailAuto
			got, stats := r.picture(s), r.Stats()
			// The light moves by a hair, so that the shadow maps are redrawn.
			s.Render.Detail, s.Render.KeyAzimuth = scene.DetailFull, s.Render.KeyAzimuth+1e-3
			if agreement := picture.Agreement(got, r.picture(s), 8); agreement < least || stats.Simplified {
				t.Errorf("%s, %d samples: %.4f of the pixels agree, with %+v", name, samples, agreement, stats)
			}
			if full := r.Stats(); glutil.IsSoftware() && stats.Triangles > full.Triangles*3/4 {
				t.Errorf("%s, %d samples: %d triangles of %d were sent", name, samples, stats.Triangles, full.Triangles)
			}
			s.Render.KeyAzimuth += 1e-3
		}
	}
}

func (s studio) frame(of *scene.Scene, target renderer.Target) *image.NRGBA {
	s.t.Helper()
	if err := s.Draw(of, target); err != nil {
		s.t.Fatal(err)
	}
	return glutil.ReadPixels(target.Width, target.Height)
}

func TestOnlyAMovingCameraShowsLess(t *testing.T) {
	r, still := open(t), newTarget(320, 240)
	if !glutil.IsSoftware() {
		t.Skip("these scenes are too light to be simplified for a GPU")
	}
	moving := still
	moving.Moving = true
	for name, s := range heavyScenes(t) {
		s.Render.Samples = 1
		want := r.frame(s, still)
		got := r.frame(s, moving)
		isLight := func() bool { return r.Stats().Simplified && r.Stats().Triangles <= 50_000 }
		// The simpler meshes are built in the background.
		for patience := time.Now().Add(time.Minute); !isLight() && time.Now().Before(patience); {
			got = r.frame(s, moving)
		}
		if !isLight() {
			t.Errorf("%s in motion: %+v", name, r.Stats())
		}
		if far := picture.Count(got, func(x, y int, c color.NRGBA) bool { return picture.Distance(c, want.NRGBAAt(x, y)) > 48 }); far > 320*240/25 {
			t.Errorf("%s in motion: %d pixels are far from the still picture's", name, far)
		}
		if count := testing.AllocsPerRun(3, func() { _ = r.Draw(s, moving) }); count > 0 {
			t.Errorf("%s in motion: %v allocations a frame", name, count)
		}
		if picture.Agreement(r.frame(s, still), want, 0) < 1 || r.Stats().Simplified {
			t.Errorf("%s does not come back to full detail", name)
		}
		s.Render.Detail = scene.DetailFull
		if r.frame(s, moving); r.Stats().Simplified {
			t.Errorf("%s is simplified at full detail", name)
		}
	}
}

func TestEveryCullingStructureGivesOnePicture(t *testing.T) {
	r, s := open(t), crowd(t)
	s.Camera.Eye, s.Camera.Target = &vmath.Vec3d{9, 3, 9}, &vmath.Vec3d{12, 0, 11}
	s.Render.Culling, s.Render.Detail, s.Render.Samples = scene.CullingNone, scene.DetailFull, 1
	want := r.picture(s)
	for _, s.Render.Culling = range []scene.Culling{scene.CullingBVH, scene.CullingKDTree, scene.CullingOctree, scene.CullingBSP} {
		if picture.Agreement(r.picture(s), want, 0) < 1 || r.Stats().ObjectsCulled < 300 {
			t.Errorf("structure %d changed the picture, or culled too few: %+v", s.Render.Culling, r.Stats())
		}
	}
}
