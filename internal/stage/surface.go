package stage

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
)

// Surface is a batch with its material settled.
type Surface struct {
	*drawlist.Batch
	// Shading is never auto.
	Shading scene.Shading
	Finish
	Layers []texel.Layer

	Cull scene.Cull
	// Clockwise is whether its fronts wind clockwise on the screen.
	Clockwise bool

	Coverage Coverage
	Opacity  float32
	// A fragment stays if its alpha compares with Cutoff as Test asks.
	Test   scene.Comparison
	Cutoff float32
}

// Casts reports whether the surface throws shadows.
func (s *Surface) Casts() bool { return s.Mesh.Primitive == scene.Triangles && s.Opacity > 0 }

// Culls reports whether the surface leaves out its fronts, or its backs.
func (s *Surface) Culls(front bool) bool {
	return s.Cull == scene.CullBack && !front || s.Cull == scene.CullFront && front
}

// Has reports whether a texture has the role.
func (s *Surface) Has(role scene.Role) bool {
	return slices.ContainsFunc(s.Layers, func(l texel.Layer) bool { return l.Role == role })
}

// Glows reports whether the emission is added after texturing, and not before as in OpenGL.
func (s *Surface) Glows() bool {
	return physicallyBased(s.Material) || s.Shading == scene.ShadingPBR || s.Has(scene.RoleEmission)
}

// Mirrors reports whether the surface adds reflected or refracted light.
func (s *Surface) Mirrors() bool {
	return !fast.Load(&s.Reflection).IsZero() || !fast.Load(&s.Transmission).IsZero()
}

func (st *Stage) setSurfaces() error {
	st.Surfaces, st.layers = st.Surfaces[:0], st.layers[:0]
	for i := range st.List.Batches {
		batch := &st.List.Batches[i]
		m, first := batch.Material, len(st.layers)
		if len(m.Textures) > scene.MaxTextures {
			return fmt.Errorf("material %q has %d textures; %d is the most", m.Name, len(m.Textures), scene.MaxTextures)
		}
		for j := range m.Textures {
			if t := &m.Textures[j]; t.Image != nil && !t.Image.Rect.Empty() {
				st.layers = append(st.layers, texel.NewLayer(t, drawlist.MappingOf(t, batch.Mesh)))
			}
		}
		s := Surface{Batch: batch, Shading: st.shadingOf(batch), Layers: st.layers[first:], Opacity: float32(m.Opacity)}
		s.Cull, s.Clockwise = *cmp.Or(st.Settings.Cull, &m.Cull), batch.Mirrored != (st.Settings.FrontFace == scene.Clockwise)
		s.Finish = st.finishOf(m, s.Shading)
		s.settleAlpha(st.textureCoverage(&s))
		if s.Shading == scene.ShadingGouraud && (s.Has(scene.RoleNormal) || s.Has(scene.RoleBump)) {
			st.Warn("Gouraud shading lights only vertices, so normal and bump maps do not show")
		}
		st.Surfaces = append(st.Surfaces, s)
	}
	return nil
}
