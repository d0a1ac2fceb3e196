//go:build cgo

package renderer

import (
	"math"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Core OpenGL has neither wide nor stippled lines, so each becomes a ribbon that line.glsl spreads on the screen.

func needsRibbons(st *stage.Stage, s *stage.Surface) bool {
	return s.Mesh.Primitive == scene.Lines && (st.LineWidth(s) != 1 || s.Stippled())
}

// ribbons returns four vertices for each line. Their normals hold the line's other end.
func ribbons(lines *scene.Mesh) *scene.Mesh {
	mesh := new(scene.Mesh)
	for line := range uint32(lines.Count()) {
		for corner := range uint32(4) {
			here, other := lines.Indices[2*line+corner/2], lines.Indices[2*line+1-corner/2]
			mesh.Positions, mesh.Normals = append(mesh.Positions, lines.Positions[here]), append(mesh.Normals, lines.Positions[other])
			if len(lines.UVs) > 0 {
				mesh.UVs = append(mesh.UVs, lines.UVs[here])
			}
			if len(lines.Colors) > 0 {
				mesh.Colors = append(mesh.Colors, lines.Colors[here])
			}
		}
		mesh.Indices = append(mesh.Indices, 4*line, 4*line+2, 4*line+1, 4*line+1, 4*line+2, 4*line+3)
	}
	return mesh
}

// stippler streams how far along its strip each ribbon starts, which changes with the view.
type stippler struct {
	starts []vmath.Vec2
	buffer glutil.Buffer
}

func (q *queue) submitRibbons(d *device, st *stage.Stage, r run) {
	mesh := r.surface.Mesh
	d.meshes.bind(meshKey{mesh, true}).bindIndices()
	if !r.surface.Stippled() {
		pointAtInstances(q.buffer, r.first)
		d.drawElements(gl.TRIANGLES, 0, 6*mesh.Count(), r.count)
		return
	}
	for instance := r.first; instance < r.first+r.count; instance++ {
		starts := d.stippler.starts[:0]
		st.EachStippleStart(mesh, &st.List.Items[q.items[instance]].World, func(pixels float64) {
			start := vmath.Vec2{float32(math.Mod(pixels, float64(16*max(r.surface.Material.StippleFactor, 1))))}
			starts = append(starts, start, start, start, start)
		})
		d.stippler.starts = starts
		uploadAttribute(&d.stippler.buffer, uv2Attribute, starts, 2, gl.FLOAT)
		pointAtInstances(q.buffer, instance)
		d.drawElements(gl.TRIANGLES, 0, 6*mesh.Count(), 1)
	}
	gl.DisableVertexAttribArray(uv2Attribute)
}

// setStroke sets what lines and points need.
func setStroke(st *stage.Stage, program *glutil.Program, s *stage.Surface) {
	width := st.LineWidth(s)
	if s.Mesh.Primitive == scene.Points {
		nominal, least, most := st.PointSize(s)
		program.SetVec3("pointSize", vmath.Vec3d{nominal, least, most}.F32())
		width = least
	}
	program.SetFloat("strokeLift", float32(st.StrokeLift(width)))
	program.SetFloat("lineWidth", float32(width))
	program.SetVec2("pictureSize", vmath.Vec2{float32(st.Width), float32(st.Height)})
	program.SetInt("stipple", int(s.Material.Stipple))
	program.SetFloat("stippleFactor", float32(max(s.Material.StippleFactor, 1)))
}
