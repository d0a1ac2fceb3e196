package stage

import (
	"slices"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Subject is what a camera is fitted to: a scene's items, and their shadow on the studio's ground.
type Subject struct {
	*drawlist.List
	Scene *scene.Scene
}

// Casts reports whether the picture should have room for that shadow. The kind of shadow has no say, so that a
// drawing lies over the picture. Panes that are compared share a camera, whichever of these settings differs.
func (s *Subject) Casts() bool {
	of := s.Scene
	return of.Render.Ground && of.Lights == nil && of.Environment.Panorama == nil && of.Camera.View == scene.ViewThreeQuarter && of.Layout.Compare == "" &&
		slices.ContainsFunc(s.Items, func(item drawlist.Item) bool { return item.Mesh.Primitive == scene.Triangles })
}

// ShadowSupport asks the items themselves, as throwing them on the ground is an affine map.
func (s *Subject) ShadowSupport(direction vmath.Vec3d) float64 {
	key := camera.Direction(s.Scene.Render.KeyAzimuth, s.Scene.Render.KeyAltitude)
	perHeight := direction.Dot(key) / key[1]
	direction[1] -= perHeight
	return s.Support(direction) + perHeight*s.Bounds().Min[1]
}
