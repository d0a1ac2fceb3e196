package shade

import (
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// bumpHeight is the share of a texture's width by which white stands above black.
const bumpHeight = 0.01

// applyTextures returns the normal in relief.
func (sh *Shader) applyTextures(f *Fragment, normal vmath.Vec3, sites *[3]texel.Site, across, up vmath.Vec3d) vmath.Vec3 {
	var bend vmath.Vec3
	upright := float32(1)
	for i := range f.Layers {
		layer, mipmap := &f.Layers[i], f.mipmaps[i]
		if layer.Via == scene.ViaReflection {
			toMesh, _ := f.ToEye.Inverse()
			sight := f.Space.FromMesh.F64().Direction(toMesh.Direction(sh.sight(f).F32().F64())).F32()
			sites[0].Sight, sites[1].Sight, sites[2].Sight = sight, sight, sight
		}
		place := layer.PlaceAt(&sites[0], &sites[1], &sites[2])
		switch layer.Role {
		case scene.RoleNormal:
			c := mipmap.Sample(layer.Texture, &place)
			bend, upright = bend.Add(alongSurface(&place, across, up, 2*c[0]-1, 2*c[1]-1).Scale(layer.Strength)), upright*(2*c[2]-1)
		case scene.RoleBump:
			u, v := slope(layer, mipmap, place, 0), slope(layer, mipmap, place, 1)
			bend = bend.Sub(alongSurface(&place, across, up, u, v).Scale(layer.Strength * bumpHeight))
		default:
			f.texels.Apply(layer, mipmap.Sample(layer.Texture, &place))
		}
	}
	return normal.Scale(upright - normal.Dot(bend)).Add(bend).Unit()
}

// alongSurface carries a tilt along u and v into eye space, by tangents from derivatives (Schüler 2006).
func alongSurface(p *texel.Place, across, up vmath.Vec3d, u, v float32) vmath.Vec3 {
	tangent := across.Scale(float64(p.PerY[1])).Sub(up.Scale(float64(p.PerX[1]))).Unit().F32()
	bitangent := up.Scale(float64(p.PerX[0])).Sub(across.Scale(float64(p.PerY[0]))).Unit().F32()
	if p.PerX[0]*p.PerY[1] < p.PerX[1]*p.PerY[0] {
		u, v = -u, -v
	}
	return tangent.Scale(u).Add(bitangent.Scale(v))
}

// slope is Blinn's (1978), by central differences a texel or a pixel apart, whichever is more.
func slope(layer *texel.Layer, mipmap *texel.Mipmap, place texel.Place, axis int) float32 {
	size := [2]int{layer.Image.Rect.Dx(), layer.Image.Rect.Dy()}[axis]
	reach := max(1/float32(size), (max(place.PerX[axis], -place.PerX[axis])+max(place.PerY[axis], -place.PerY[axis]))/2)
	place.UV[axis] += reach
	ahead := mipmap.Sample(layer.Texture, &place)[layer.Channel]
	place.UV[axis] -= 2 * reach
	return (ahead - mipmap.Sample(layer.Texture, &place)[layer.Channel]) / (2 * reach)
}
