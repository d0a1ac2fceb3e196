package shape

import (
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// controlNet has a material of its own, so that it may be the child of its shape's node.
func controlNet(rows [][]vmath.Vec3d) *scene.Node {
	var positions []vmath.Vec3
	var across [][]uint32 // for each column, the vertices down it
	lines := &scene.Mesh{Primitive: scene.Lines}
	for _, row := range rows {
		for i, point := range row {
			vertex := uint32(len(positions))
			if positions = append(positions, point.F32()); i > 0 {
				lines.Indices = append(lines.Indices, vertex-1, vertex)
			}
			if i == len(across) {
				across = append(across, nil)
			}
			across[i] = append(across[i], vertex)
		}
	}
	for _, column := range across {
		for i := 1; i < len(column); i++ {
			lines.Indices = append(lines.Indices, column[i-1], column[i])
		}
	}
	lines.Positions = positions
	points := &scene.Mesh{Primitive: scene.Points, Positions: positions, Indices: meshing.Sequence(len(positions))}
	material := scene.NewMaterial()
	material.Name, material.Diffuse, material.LineWidth, material.PointSize = "control net", scene.Gray(0.16), new(1.0), new(6.0)
	return &scene.Node{Name: material.Name, Material: material, Parts: []scene.Part{{Mesh: lines}, {Mesh: points}}}
}
