package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Fragment is a point of a surface. A back end says where it is, and Examine finds the rest.
type Fragment struct {
	*Placement
	// Corners are its primitive's vertices; a line or a point repeats its last.
	Corners [3]uint32
	// Weights are its perspective-correct barycentric coordinates. PerX and PerY are
	// their change to the next pixel; only textures need them.
	Weights, PerX, PerY vmath.Vec3
	// Sight is the direction of the ray that sees it. Zero is the camera's.
	Sight vmath.Vec3

	Position vmath.Vec3d
	// Face is the unit normal of the side of the primitive that is seen, and Front whether that is its front.
	Face  vmath.Vec3
	Front bool
	// Normal is the one that is lit, and Smooth the same before any relief.
	Normal, Smooth vmath.Vec3
	// Alpha is how much it hides.
	Alpha float32

	corners [3]fast.V
	// shadows has the terms found so far, each marked by its bit of knownShadows.
	shadows      [scene.MaxLights]vmath.Vec3
	knownShadows uint32
	tint         vmath.Vec4
	texels       texel.Texels
}

// Examine finds the fragment's geometry and textures. It reports whether the fragment passes the alpha test.
func (sh *Shader) Examine(f *Fragment) bool {
	a, b, c := f.Vertex(f.Corners[0]), f.Vertex(f.Corners[1]), f.Vertex(f.Corners[2])
	f.corners[0], f.corners[1], f.corners[2] = a, b, c
	// Measured from a corner, the point stays on its plane however the weights are rounded.
	u, v := float64(f.Weights[1]), float64(f.Weights[2])
	a.Add(b.Sub(a).Scale(u)).Add(c.Sub(a).Scale(v)).Store64(&f.Position)
	face := b.Sub(a).Cross(c.Sub(a)).Unit()
	if f.Clockwise {
		face = face.Scale(-1)
	}
	normal := face
	if n := f.Mesh.Normals; len(n) > 0 && f.Shading != scene.ShadingFlat {
		normal = f.TurnNormal(fast.Widen(&n[f.Corners[0]]).Scale(1 - u - v).Add(fast.Widen(&n[f.Corners[1]]).Scale(u)).Add(fast.Widen(&n[f.Corners[2]]).Scale(v)))
	}
	side := sh.orient(f, face, normal)
	if len(f.Layers) > 0 {
		sites := [3]texel.Site{f.SiteAt(&f.Corners, f.Weights), f.SiteAt(&f.Corners, f.Weights.Add(f.PerX)), f.SiteAt(&f.Corners, f.Weights.Add(f.PerY))}
		f.Normal = sh.applyTextures(f, f.Smooth.Scale(side), &sites, f.between(f.PerX), f.between(f.PerY)).Scale(side)
	}
	return sh.cover(f)
}

// Exact is a point of an analytic surface, in its mesh's space, and the points of the next two pixels.
type Exact struct {
	Points [3]vmath.Vec3d
	UVs    [3]vmath.Vec2
	Normal vmath.Vec3
}

// ExamineExact is Examine for a point that lies on no triangle. Its shading may not be Gouraud or flat.
func (sh *Shader) ExamineExact(f *Fragment, at *Exact) bool {
	normal := f.TurnNormal(fast.Widen(&at.Normal))
	fast.Point(&f.ToEye, fast.Load(&at.Points[0])).Store64(&f.Position)
	side := sh.orient(f, normal, normal)
	if len(f.Layers) > 0 {
		var sites [3]texel.Site
		toSpace := f.Space.FromMesh.F64()
		for i := range sites {
			sites[i] = texel.Site{UV: at.UVs[i], Position: toSpace.Point(at.Points[i]).F32(), Normal: toSpace.Normal(at.Normal.F64()).F32(), Half: f.Space.Half}
		}
		across, up := f.ToEye.Direction(at.Points[1].Sub(at.Points[0])), f.ToEye.Direction(at.Points[2].Sub(at.Points[0]))
		f.Normal = sh.applyTextures(f, f.Smooth.Scale(side), &sites, across, up).Scale(side)
	}
	return sh.cover(f)
}

func (f *Fragment) between(weights vmath.Vec3) (step vmath.Vec3d) {
	f.corners[1].Sub(f.corners[0]).Scale(float64(weights[1])).Add(f.corners[2].Sub(f.corners[0]).Scale(float64(weights[2]))).Store64(&step)
	return step
}

// sight returns the direction, at any length, of the ray that sees the fragment.
func (sh *Shader) sight(f *Fragment) fast.V {
	switch p, given := &sh.View.Projection, fast.Widen(&f.Sight); {
	case !given.IsZero():
		return given
	case sh.View.Parallel:
		return fast.V{X: p[8] / p[0], Y: p[9] / p[5], Z: -1}
	}
	return fast.Load(&f.Position)
}

// orient sets the normals as if there were no textures. It returns −1 if it is the back that is lit.
func (sh *Shader) orient(f *Fragment, face, normal fast.V) (side float32) {
	sight := sh.sight(f)
	if face.IsZero() {
		face = sight.Scale(-1).Unit()
	}
	if f.Front = face.Dot(sight) <= 0; !f.Front {
		face = face.Scale(-1)
	}
	if side = 1; normal.IsZero() {
		normal = face
	} else if sh.Settings.TwoSided && normal.Dot(face) < 0 {
		side, normal = -1, normal.Scale(-1)
	}
	face.Store(&f.Face)
	normal.Store(&f.Smooth)
	normal.Store(&f.Normal)
	f.texels = sh.untextured
	return side
}

// cover finds the tint and alpha, and reports whether the alpha test passes.
func (sh *Shader) cover(f *Fragment) bool {
	if f.tint[0], f.tint[1], f.tint[2], f.tint[3] = 1, 1, 1, 1; len(f.Mesh.Colors) > 0 {
		f.tint = sh.vertexColor(f, 0).Scale(f.Weights[0]).Add(sh.vertexColor(f, 1).Scale(f.Weights[1])).Add(sh.vertexColor(f, 2).Scale(f.Weights[2]))
	}
	alpha := f.texels.Alpha(f.Opacity * f.tint[3])
	if f.Alpha = 1; f.Coverage == stage.Blended {
		f.Alpha = min(alpha, 1) * (1 - transmission(f.Material.Glass, f.Normal))
	}
	return stage.Passes(f.Test, alpha, f.Cutoff) || f.Test == scene.Always
}

func (sh *Shader) vertexColor(f *Fragment, corner int) vmath.Vec4 {
	if len(f.Mesh.Colors) == 0 {
		return vmath.Vec4{1, 1, 1, 1}
	}
	c := f.Mesh.Colors[f.Corners[corner]]
	return vmath.Vec4{sh.Table.Decode(c[0]), sh.Table.Decode(c[1]), sh.Table.Decode(c[2]), float32(c[3]) / 255}
}

// transmission is Kay and Greenberg's (1979).
func transmission(glass *scene.Glass, n vmath.Vec3) float32 {
	if glass == nil {
		return 0
	}
	return float32(glass.KMin + (glass.KMax-glass.KMin)*(1-power(1-math.Abs(float64(n[2])), glass.Exponent)))
}
