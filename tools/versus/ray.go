//go:build linux

package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/vmath"
)

// The same scene twice: the model, 2 high, between a mirror ball and a glass one, under two lamps.
const (
	gnomonScene = `version: 1
camera: {eye: [0, 2.5, 7], target: [0, 0.9, 0], fov: 30}
render: {backend: ray, samples: 1, ray_depth: 5, background: [0.3, 0.4, 0.6], highlight: blinn}
ambient: 1
lights:
  - {type: point, position: [-4, 7, 5], diffuse: 0.7, specular: 0.7}
  - {type: point, position: [5, 5, 3], diffuse: 0.4, specular: 0.4}
nodes:
  - {shape: {type: plane, size: [20, 20]}, material: {ambient: 0.06, diffuse: 0.6}}
  - {shape: {type: sphere, radius: 0.8}, translate: [-2, 0.8, 0], material: {ambient: 0, diffuse: 0, specular: 1, shininess: 200, reflection: 0.9}}
  - {shape: {type: sphere, radius: 0.8}, translate: [2, 0.8, 0.5], material: {ambient: 0, diffuse: 0, specular: 1, shininess: 200, reflection: 0.1, transmission: 0.9}}
  - {model: %q, translate: [%g, %g, %g], scale: %g, material: {ambient: [0.08, 0.05, 0.03], diffuse: [0.8, 0.5, 0.3], specular: 0.3, shininess: 50}}
`
	povScene = `#version 3.7;
global_settings { assumed_gamma 1 max_trace_level 6 }
camera { location <0, 2.5, 7> right <-16/9, 0, 0> up y direction z*0.5/tan(radians(15)) look_at <0, 0.9, 0> }
background { rgb <0.3, 0.4, 0.6> }
light_source { <-4, 7, 5> rgb 0.7 }
light_source { <5, 5, 3> rgb 0.4 }
box { <-10, -0.01, -10> <10, 0, 10> pigment { rgb 0.6 } finish { ambient 0.1 diffuse 1 } }
sphere { <-2, 0.8, 0> 0.8 pigment { rgb 0 } finish { specular 1 roughness 1/200 reflection 0.9 } }
sphere { <2, 0.8, 0.5> 0.8 pigment { rgbt <0, 0, 0, 0.9> } finish { specular 1 roughness 1/200 reflection 0.1 } interior { ior 1.5 } }
union { %s pigment { rgb <0.8, 0.5, 0.3> } finish { ambient 0.1 diffuse 1 specular 0.3 roughness 1/50 } }
`
)

func compareRays(viewer string, rounds int, models []string, picture string) error {
	fmt.Println("| model | POV-Ray | Gnomon | speed ratio |\n|---|---|---|---|")
	ours, theirs := filepath.Join(filepath.Dir(picture), "scene.yaml"), filepath.Join(filepath.Dir(picture), "scene.pov")
	for _, model := range models {
		if err := writeScenes(model, ours, theirs); err != nil {
			return err
		}
		costs, err := race(rounds, picture,
			[]string{"povray", "+I" + theirs, "+O" + picture, "+W1280", "+H720", "-D", "-A", fmt.Sprint("+WT", runtime.NumCPU())},
			render(viewer, ours, picture),
		)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %v | %v | %.1f× |\n", filepath.Base(model), costs[0], costs[1], costs[0].seconds/costs[1].seconds)
	}
	return nil
}

func writeScenes(model, ours, theirs string) error {
	path, err := filepath.Abs(model)
	if err != nil {
		return err
	}
	result, err := load.File(path, load.Options{})
	if err != nil {
		return err
	}
	list, err := drawlist.Of(result.Scene.Nodes)
	if err != nil {
		return err
	}
	bounds := list.Bounds()
	scale := 2 / bounds.Size()[1]
	move := vmath.Vec3d{bounds.Center()[0], bounds.Min[1], bounds.Center()[2]}.Scale(-scale)
	meshes := new(strings.Builder)
	for _, item := range list.Items {
		writeMesh2(meshes, &item, vmath.Translate(move).Mul(vmath.Scale(vmath.Vec3d{scale, scale, scale})).Mul(item.World))
	}
	return cmp.Or(
		os.WriteFile(ours, fmt.Appendf(nil, gnomonScene, path, move[0], move[1], move[2], scale), 0o666),
		os.WriteFile(theirs, fmt.Appendf(nil, povScene, meshes), 0o666),
	)
}

// writeMesh2 uses POV-Ray's most compact form, with the normals already made.
func writeMesh2(text *strings.Builder, item *drawlist.Item, place vmath.Mat4d) {
	vectors := func(name string, values []vmath.Vec3, transform func(vmath.Vec3d) vmath.Vec3d) {
		fmt.Fprintf(text, "%s { %d", name, len(values))
		for _, value := range values {
			v := transform(value.F64())
			fmt.Fprintf(text, ",\n<%.6f,%.6f,%.6f>", v[0], v[1], v[2])
		}
		text.WriteString("}\n")
	}
	text.WriteString("mesh2 {\n")
	vectors("vertex_vectors", item.Mesh.Positions, place.Point)
	vectors("normal_vectors", item.Mesh.Normals, place.Normal)
	fmt.Fprintf(text, "face_indices { %d", item.Mesh.Count())
	for corners := range slices.Chunk(item.Mesh.Indices, 3) {
		fmt.Fprintf(text, ",\n<%d,%d,%d>", corners[0], corners[1], corners[2])
	}
	text.WriteString("}}\n")
}
