// Package format holds what the readers of model files share. Each reader is a package below it.
package format

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Reader reads a model into a node, in the file's own coordinates.
type Reader func(c *Context, file *input.File) (*scene.Node, error)

// Context carries the options into the reading of one model, and its by-products out.
type Context struct {
	scene.Import
	Images *imagefile.Cache
	// Defaults, if set, adjusts a new scene.
	Defaults func(*scene.Scene)
	Warnings []string
	// Files lists the companion files that were read or looked for.
	Files []string

	// Upright is the turn that the model will be given. The zero matrix stands for none.
	Upright vmath.Mat4d
	// Lights and View, the camera that Import asks for, are in the world after that turn.
	Lights     []scene.Light
	View       *scene.Camera
	Animations []scene.Animation
}

// ApplyDefaults gives a new scene the user's own defaults.
func (c *Context) ApplyDefaults(s *scene.Scene) {
	if c.Defaults != nil {
		c.Defaults(s)
	}
}

// Warn records a problem that does not stop the reading. Nil is no problem.
func (c *Context) Warn(problem error) {
	if problem != nil {
		c.Warnings = append(c.Warnings, diag.Printable(problem.Error()))
	}
}

// Find looks for a file that the file at referrer names.
func (c *Context) Find(referrer, name string) (path string, found bool) {
	path, found = input.Find(filepath.Dir(referrer), name)
	c.Files = append(c.Files, path)
	return path, found
}

// Build makes a mesh of each part of the geometry, nil where nothing is left, and warns of what it dropped.
func (c *Context) Build(file *input.File, geometry meshing.Geometry) []*scene.Mesh {
	meshes, dropped := meshing.Build(geometry, c.CreaseAngle)
	c.WarnDropped(file, [...]string{scene.Triangles: "triangles", scene.Lines: "lines", scene.Points: "points"}[geometry.Primitive], dropped)
	if geometry.Primitive == scene.Triangles && dropped.First == 0 && len(geometry.Indices) > 0 && !slices.ContainsFunc(meshes, hasArea) {
		c.Warn(file.Errorf("every triangle is degenerate, with its corners in a line, so none can be seen"))
	}
	return meshes
}

func hasArea(mesh *scene.Mesh) bool {
	for i := 0; mesh != nil && i < mesh.Count(); i++ {
		if a, b, c := mesh.Triangle(i); b.Sub(a).F64().Cross(c.Sub(a).F64()) != (vmath.Vec3d{}) {
			return true
		}
	}
	return false
}

// WarnDropped tells of the primitives that were left out, if any were.
func (c *Context) WarnDropped(file *input.File, noun string, dropped meshing.Dropped) {
	var kinds []string
	if dropped.NotFinite > 0 {
		kinds = append(kinds, fmt.Sprintf("%d with a coordinate that is NaN or infinite", dropped.NotFinite))
	}
	if dropped.Degenerate > 0 {
		kinds = append(kinds, fmt.Sprintf("%d degenerate, with two corners in one place", dropped.Degenerate))
	}
	if dropped.First > 0 {
		kinds = append(kinds, fmt.Sprintf("the first is number %d", dropped.First))
	}
	if len(kinds) > 0 {
		c.Warn(file.Errorf("some %s are left out: %s", noun, strings.Join(kinds, "; ")))
	}
}

// NodeAt returns a node for positions that are measured from origin.
func NodeAt(origin vmath.Vec3d) *scene.Node {
	if origin == (vmath.Vec3d{}) {
		return &scene.Node{}
	}
	return &scene.Node{Transform: vmath.Translate(origin)}
}

// List names the first few of some things, for a message.
func List(names []string) string {
	const most = 8
	quoted := `"` + strings.Join(names[:min(len(names), most)], `", "`) + `"`
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", quoted, len(names)-most)
	}
	return quoted
}

// Parts returns the meshes that are not nil, with no material.
func Parts(meshes []*scene.Mesh) (parts []scene.Part) {
	for _, mesh := range meshes {
		if mesh != nil {
			parts = append(parts, scene.Part{Mesh: mesh})
		}
	}
	return parts
}
