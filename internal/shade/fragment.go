package shade

import (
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

	corners [3]vmath.Vec3d
	tint    vmath.Vec4
	texels  texel.Texels
}

// Examine finds the fragment's geometry and textures. It reports whether the fragment passes the alpha test.
func (sh *Shader) Examine(f *Fragment) bool {
	f.Position = vmath.Vec3d{}
	for i, vertex := range f.Corners {
		f.corners[i] = f.Placement.Position(vertex)
		f.Position = f.Position.Add(f.corners[i].Scale(float64(f.Weights[i])))
	}
	// Weights in 32 bits do not quite add up to 1, which would lift the point off its plane.
	f.Position = f.Position.Scale(1 / (float64(f.Weights[0]) + float64(f.Weights[1]) + float64(f.Weights[2])))
	face := f.corners[1].Sub(f.corners[0]).Cross(f.corners[2].Sub(f.corners[0])).Unit().F32()
	if f.Clockwise {
		face = face.Scale(-1)
	}
	normal := face
	if len(f.Mesh.Normals) > 0 && f.Shading != scene.ShadingFlat {
		n := f.Mesh.Normals
		normal = f.Placement.Normal(n[f.Corners[0]].Scale(f.Weights[0]).Add(n[f.Corners[1]].Scale(f.Weights[1])).Add(n[f.Corners[2]].Scale(f.Weights[2])))
	}
	sh.orient(f, face)
	var sites *[3]texel.Site
	if len(f.Layers) > 0 {
		sites = &[3]texel.Site{f.SiteAt(&f.Corners, f.Weights), f.SiteAt(&f.Corners, f.Weights.Add(f.PerX)), f.SiteAt(&f.Corners, f.Weights.Add(f.PerY))}
	}
	return sh.dress(f, normal, sites, f.between(f.PerX), f.between(f.PerY))
}

// Exact is a point of an analytic surface, in its mesh's space, and the points of the next two pixels.
type Exact struct {
	Points [3]vmath.Vec3d
	UVs    [3]vmath.Vec2
	Normal vmath.Vec3
}

// ExamineExact is Examine for a point that lies on no triangle. Its shading may not be Gouraud or flat.
func (sh *Shader) ExamineExact(f *Fragment, at *Exact) bool {
	normal := f.Placement.Normal(at.Normal)
	f.Position = f.ToEye.Point(at.Points[0])
	sh.orient(f, normal)
	var sites [3]texel.Site
	for i := 0; len(f.Layers) > 0 && i < len(sites); i++ {
		toSpace := f.Space.FromMesh.F64()
		sites[i] = texel.Site{UV: at.UVs[i], Position: toSpace.Point(at.Points[i]).F32(), Normal: toSpace.Normal(at.Normal.F64()).F32(), Half: f.Space.Half}
	}
	return sh.dress(f, normal, &sites, f.ToEye.Direction(at.Points[1].Sub(at.Points[0])), f.ToEye.Direction(at.Points[2].Sub(at.Points[0])))
}

func (f *Fragment) between(weights vmath.Vec3) vmath.Vec3d {
	return f.corners[1].Sub(f.corners[0]).Scale(float64(weights[1])).Add(f.corners[2].Sub(f.corners[0]).Scale(float64(weights[2])))
}

// sight returns the direction of the ray that sees the fragment.
func (sh *Shader) sight(f *Fragment) vmath.Vec3 {
	switch p := &sh.View.Projection; {
	case f.Sight != vmath.Vec3{}:
		return f.Sight
	case sh.View.Parallel:
		return vmath.Vec3d{p[8] / p[0], p[9] / p[5], -1}.Unit().F32()
	}
	return f.Position.Unit().F32()
}

func (sh *Shader) orient(f *Fragment, face vmath.Vec3) {
	sight := sh.sight(f)
	if face == (vmath.Vec3{}) {
		face = sight.Scale(-1)
	}
	if f.Face, f.Front = face, face.Dot(sight) <= 0; !f.Front {
		f.Face = face.Scale(-1)
	}
}

// dress applies the vertex colours and textures. Across and up are the steps in eye space to the next pixels.
func (sh *Shader) dress(f *Fragment, normal vmath.Vec3, sites *[3]texel.Site, across, up vmath.Vec3d) bool {
	if normal == (vmath.Vec3{}) {
		normal = f.Face
	}
	side := float32(1)
	if sh.Settings.TwoSided && normal.Dot(f.Face) < 0 {
		side = -1
	}
	f.tint, f.texels, f.Smooth = vmath.Vec4{1, 1, 1, 1}, texel.Plain(), normal.Scale(side)
	if len(f.Mesh.Colors) > 0 {
		f.tint = sh.vertexColor(f, 0).Scale(f.Weights[0]).Add(sh.vertexColor(f, 1).Scale(f.Weights[1])).Add(sh.vertexColor(f, 2).Scale(f.Weights[2]))
	}
	if len(f.Layers) > 0 {
		normal = sh.applyTextures(f, normal, sites, across, up)
	}
	f.Normal = normal.Scale(side)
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
	return float32(glass.KMin) + float32(glass.KMax-glass.KMin)*(1-power(1-max(n[2], -n[2]), float32(glass.Exponent)))
}
