package drawlist

import (
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// TextureSpace is where generated texture coordinates are made: the axes of the node
// that gave the material, centred on all that it holds, and scaled to fit −1 to 1.
type TextureSpace struct {
	FromMesh vmath.Mat4
	// Half is half the size of what the node holds; its largest component is 1.
	Half vmath.Vec3
}

// MappingOf returns the mapping that a texture has on a mesh, which may lack the coordinates it asks for.
func MappingOf(t *scene.Texture, mesh *scene.Mesh) scene.Mapping {
	switch {
	case t.Mapping > scene.MappingUV2, t.Mapping == scene.MappingUV2 && len(mesh.UVs2) > 0:
		return t.Mapping
	case len(mesh.UVs) > 0:
		return scene.MappingUV
	}
	return scene.MappingBox
}

func (item *Item) generatesCoordinates() bool {
	return slices.ContainsFunc(item.Material.Textures, func(t scene.Texture) bool { return MappingOf(&t, item.Mesh) > scene.MappingUV2 })
}

func (l *List) fitTextureSpaces() {
	owned := map[int32][]int{}
	for i := range l.Items {
		if l.Items[i].generatesCoordinates() {
			owned[l.Items[i].owner] = append(owned[l.Items[i].owner], i)
		}
	}
	for owner, items := range owned {
		toOwner, invertible := l.owners[owner].Inverse()
		if !invertible {
			toOwner = vmath.Identity()
		}
		local := func(item *Item) vmath.Mat4d {
			if invertible && item.World == l.owners[owner] {
				return vmath.Identity() // exactly, so that instances stay in one batch
			}
			return toOwner.Mul(item.World)
		}
		bounds := vmath.EmptyBox()
		for _, i := range items {
			bounds = bounds.Union(l.MeshBounds(l.Items[i].Mesh).Transform(local(&l.Items[i])))
		}
		size := bounds.Size()
		scale := 2 / max(size[0], size[1], size[2], 1e-30)
		fit := vmath.Scale(vmath.Vec3d{scale, scale, scale}).Mul(vmath.Translate(bounds.Center().Scale(-1)))
		for _, i := range items {
			l.Items[i].Space = TextureSpace{fit.Mul(local(&l.Items[i])).F32(), size.Scale(scale / 2).F32().Max(vmath.Vec3{1e-6, 1e-6, 1e-6})}
		}
	}
}
