package inspect

import (
	"math"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func (in *Inspector) guides(model *drawlist.List, r *recipe) (items []drawlist.Item) {
	bounds := model.Bounds()
	if bounds.Min == bounds.Max {
		return nil
	}
	if r.grid {
		items = append(items, in.grid(bounds, r))
	}
	if r.axes {
		items = append(items, in.axes(bounds))
	}
	if r.bounds {
		cube, material := unitCube(), in.ink("bounds", scene.Hex(0xe08a1e))
		for i := range model.Items {
			box := model.MeshBounds(model.Items[i].Mesh)
			world := model.Items[i].World.Mul(vmath.Translate(box.Min)).Mul(vmath.Scale(box.Size()))
			items = append(items, drawlist.Item{Node: model.Items[i].Node, Mesh: cube, Material: material, World: world})
		}
	}
	return items
}

func addLine(mesh *scene.Mesh, from, to vmath.Vec3, fromColor, toColor scene.Color) {
	mesh.Indices = append(mesh.Indices, uint32(len(mesh.Positions)), uint32(len(mesh.Positions)+1))
	mesh.Positions = append(mesh.Positions, from, to)
	for _, color := range [2]scene.Color{fromColor, toColor} {
		c := colors.Encoded(color).RGB
		mesh.Colors = append(mesh.Colors, [4]uint8{srgb.Byte(c[0]), srgb.Byte(c[1]), srgb.Byte(c[2]), 255})
	}
}

// grid has lines at round coordinates, every fifth stronger, and fades into the background as a disc.
func (in *Inspector) grid(bounds vmath.Box, r *recipe) drawlist.Item {
	reach := 0.9 * bounds.Size().Len()
	spacing := roundNumber(reach / 10)
	count := int(reach / spacing)
	x, z := math.Round(bounds.Center()[0]/spacing), math.Round(bounds.Center()[2]/spacing)
	colorAt := func(i, j int, line float64) scene.Color {
		strength := 0.22
		if math.Mod(line, 5) == 0 {
			strength = 0.5
		}
		return colors.Mix(r.paper, r.ink, strength*min(1, 2.5*(1-math.Hypot(float64(i), float64(j))/float64(count+1))), scene.ModelRGB)
	}
	mesh := &scene.Mesh{Primitive: scene.Lines}
	for i := -count; i <= count; i++ {
		for j := -count; j < count; j++ {
			if a, b := float32(i), float32(j); math.Hypot(float64(i), math.Abs(float64(j)+0.5)+0.5) <= float64(count+1) {
				addLine(mesh, vmath.Vec3{a, 0, b}, vmath.Vec3{a, 0, b + 1}, colorAt(i, j, x+float64(i)), colorAt(i, j+1, x+float64(i)))
				addLine(mesh, vmath.Vec3{b, 0, a}, vmath.Vec3{b + 1, 0, a}, colorAt(i, j, z+float64(i)), colorAt(i, j+1, z+float64(i)))
			}
		}
	}
	world := vmath.Translate(vmath.Vec3d{x * spacing, bounds.Min[1], z * spacing}).Mul(vmath.Scale(vmath.Vec3d{spacing, spacing, spacing}))
	return drawlist.Item{Node: &scene.Node{Name: "grid"}, Mesh: mesh, Material: in.ink("grid", scene.Gray(1)), World: world}
}

// roundNumber returns the largest 1, 2 or 5 times a power of ten that is at most x.
func roundNumber(x float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	switch {
	case x >= 5*power:
		return 5 * power
	case x >= 2*power:
		return 2 * power
	}
	return power
}

// axes start at the origin or, if that is far from the scene, at the scene's lowest corner.
func (in *Inspector) axes(bounds vmath.Box) drawlist.Item {
	var origin vmath.Vec3d
	size := bounds.Size().Len()
	if bounds.Center().Len() > size {
		origin = bounds.Min
	}
	mesh := &scene.Mesh{Primitive: scene.Lines}
	for axis, color := range [3]scene.Color{scene.Hex(0xe0392d), scene.Hex(0x2ca94f), scene.Hex(0x2d6be0)} {
		var tip vmath.Vec3
		tip[axis] = float32(max(bounds.Max[axis]-origin[axis], 0) + 0.1*size)
		addLine(mesh, vmath.Vec3{}, tip, color, color)
	}
	material := in.ink("axes", scene.Gray(1))
	material.LineWidth = new(2.5)
	return drawlist.Item{Node: &scene.Node{Name: "axes"}, Mesh: mesh, Material: material, World: vmath.Translate(origin)}
}

func unitCube() *scene.Mesh {
	mesh, box := &scene.Mesh{Primitive: scene.Lines}, vmath.Box{Max: vmath.Vec3d{1, 1, 1}}
	for corner := range uint32(8) {
		mesh.Positions = append(mesh.Positions, box.Corner(int(corner)).F32())
		for bit := uint32(1); bit < 8; bit *= 2 {
			if corner&bit == 0 {
				mesh.Indices = append(mesh.Indices, corner, corner|bit)
			}
		}
	}
	return mesh
}
