// Package assets holds the built-in scenes.
package assets

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Demo returns a sundial.
func Demo() (*scene.Scene, error) {
	s := scene.New()
	s.Render.Ground, s.Ambient = true, scene.Color{}
	for _, piece := range []struct {
		shape shape.Shape
		color uint32
		place vmath.Mat4d
	}{
		{shape.Cylinder{Radius: 1, Height: 0.15}, 0xe8e2d6, vmath.Identity()},
		{shape.Cylinder{Radius: 0.06, TopRadius: new(0.0), Height: 1.2}, 0xc8963c, vmath.Rotate(-35, vmath.Vec3d{1, 0, 0})},
		{shape.Sphere{Radius: 0.2}, 0xc2452d, vmath.Translate(vmath.Vec3d{1.3, 0.2, 0.4})},
	} {
		mesh, err := piece.shape.Mesh()
		if err != nil {
			return nil, err
		}
		material := scene.NewMaterial()
		material.Diffuse, material.Specular, material.Shininess = scene.Hex(piece.color), scene.Gray(0.3), 60
		s.Nodes = append(s.Nodes, &scene.Node{Transform: piece.place, Parts: []scene.Part{{Mesh: mesh, Material: material}}})
	}
	return s, nil
}
