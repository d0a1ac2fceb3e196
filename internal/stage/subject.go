package stage

import (
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// usualKey is toward the key light where it first stands. Framing goes by that, so that moving the light leaves the camera still.
func usualKey() vmath.Vec3d {
	usual := scene.DefaultSettings()
	return camera.Direction(usual.KeyAzimuth, usual.KeyAltitude)
}

// Subject is what a camera is fitted to: a scene's items, and their shadow on the studio's ground.
type Subject struct {
	*drawlist.List
	Scene *scene.Scene
}

// Casts reports whether the picture should have room for that shadow. The kind of shadow has no say, so that a
// drawing lies over the picture. Compared panes share a camera, so there is no room if they could disagree.
func (s *Subject) Casts() bool {
	of := s.Scene
	compared, _, _ := strings.Cut(strings.TrimLeft(of.Layout.Compare, "- "), "=")
	return of.Render.Ground && of.Lights == nil && of.Environment.Panorama == nil && of.Camera.View == scene.ViewThreeQuarter &&
		compared != "ground" && compared != "environment" &&
		slices.ContainsFunc(s.Items, func(item drawlist.Item) bool { return item.Mesh.Primitive == scene.Triangles })
}

// ShadowSupport asks the items themselves, as throwing them on the ground is an affine map.
func (s *Subject) ShadowSupport(direction vmath.Vec3d) float64 {
	key := usualKey()
	perHeight := direction.Dot(key) / key[1]
	direction[1] -= perHeight
	return s.Support(direction) + perHeight*s.Bounds().Min[1]
}
