package load_test

import (
	"strings"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const openTetrahedron = "v 0 0 0\nv 4 0 0\nv 0 4 0\nv 0 0 4\nf 1 3 2\nf 1 2 4\nf 1 4 3\n"

func TestShapeKeys(t *testing.T) {
	result, err := sceneFile(t, `nodes:
- shape: {type: box}
- shape: {type: box, style: lines}
- shape: {type: triangles, points: &p [[0,0,0], [1,0,0], [0,1,0]], normals: in, colors: ["#800000", 0.5, blue]}
- shape: {type: mesh, points: *p, faces: [[0, 1, 2]], normals: [[2,0,0], [2,0,0], [2,0,0]]}
- shape: {type: bezier_curve, points: *p, net: {line_width: 3}}
- shape: {type: intersection, depth: 2, operands: [{model: t.obj, translate: [1, 0, 0]}, {shape: {type: union, operands: [{shape: {type: box}, scale: 4}]}}]}
- {shape: {type: sphere}, matrix: [[1,0,0,0], [0,1,0,0], [0,0,1,0], [0.1,0,0,1]]}
`, "t.obj", openTetrahedron+"f 2 3 4\n")
	if err != nil {
		t.Fatal(err)
	}
	nodes := result.Scene.Nodes
	mesh := func(i int) *scene.Mesh { return nodes[i].Parts[0].Mesh }
	for what, holds := range map[string]bool{
		"a style has its own mesh":      mesh(0).Primitive == scene.Triangles && mesh(1).Primitive == scene.Lines,
		"normals may be a word":         mesh(2).Normals[0] == vmath.Vec3{0, 0, -1},
		"colours are sRGB":              mesh(2).Colors[0][0] == 128 && mesh(2).Colors[1][0] == 188,
		"normals may be a list":         mesh(3).Normals[0] == vmath.Vec3{1, 0, 0},
		"the net has its own material":  *nodes[4].Children[0].Material.LineWidth == 3,
		"operands are placed":           mesh(5).Bounds() == vmath.Box{Min: vmath.Vec3d{1, 0, 0}, Max: vmath.Vec3d{2, 2, 2}},
		"projection clears the quadric": mesh(6).Quadric == nil,
	} {
		if !holds {
			t.Error("false: " + what)
		}
	}
}

func TestShapeErrors(t *testing.T) {
	for shape, want := range map[string]string{
		"{type: circle, style: points}":                                                                  `a.yaml:1:32: unknown key "style"`,
		"{type: union, operands: [{type: box}]}":                                                         "a.yaml:1:42: an operand needs either",
		"{type: union, operands: [{model: t.obj}]}":                                                      "a.yaml:1:17: union: operand 1: it is not closed",
		"{type: union, operands: [{model: a.yaml}]}":                                                     "a.yaml:1:50: ",
		"{type: union, depth: 9, operands: [&b {shape: {type: box}}" + strings.Repeat(", *b", 99) + "]}": "which is the limit",
	} {
		if _, err := sceneFile(t, "nodes: [{shape: "+shape+"}]", "t.obj", openTetrahedron); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot  %v\nwant %s", shape, err, want)
		}
	}
}
