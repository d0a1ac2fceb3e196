//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/scene"
)

// Attribute locations, as in surface.vert and instance.glsl.
const (
	positionAttribute = iota
	normalAttribute
	uvAttribute
	colorAttribute
	uv2Attribute
	instanceAttribute // and the next two
)

// gpuMesh is a mesh's buffers. Each attribute has its own, so the mesh's slices
// are uploaded as they are, and a depth pass reads positions alone.
type gpuMesh struct {
	revision   uint64
	array      glutil.VertexArray
	attributes [instanceAttribute]glutil.Buffer
	indices    glutil.Buffer
	unsent     []uint32
}

type meshKey struct {
	mesh *scene.Mesh
	// ribbons is whether its lines are made into ribbons.
	ribbons bool
}

type meshCache map[meshKey]*gpuMesh

// bind makes the mesh's vertex array current, uploading the mesh if it is new or changed.
func (c meshCache) bind(key meshKey) *gpuMesh {
	m, known := c[key]
	if !known {
		m = new(gpuMesh)
		c[key] = m
	}
	m.array.Bind()
	mesh := key.mesh
	if known && m.revision == mesh.Revision {
		return m
	}
	if m.revision = mesh.Revision; key.ribbons {
		mesh = ribbons(mesh)
	}
	uploadAttribute(&m.attributes[positionAttribute], positionAttribute, mesh.Positions, 3, gl.FLOAT)
	uploadAttribute(&m.attributes[normalAttribute], normalAttribute, mesh.Normals, 3, gl.FLOAT)
	uploadAttribute(&m.attributes[uvAttribute], uvAttribute, mesh.UVs, 2, gl.FLOAT)
	uploadAttribute(&m.attributes[colorAttribute], colorAttribute, mesh.Colors, 4, gl.UNSIGNED_BYTE)
	uploadAttribute(&m.attributes[uv2Attribute], uv2Attribute, mesh.UVs2, 2, gl.FLOAT)
	m.unsent = mesh.Indices
	enableInstances()
	return m
}

// bindIndices uploads them when they are first drawn, which for a mesh that is sifted is never.
func (m *gpuMesh) bindIndices() {
	if m.unsent != nil {
		glutil.Upload(&m.indices, gl.ELEMENT_ARRAY_BUFFER, m.unsent, gl.STATIC_DRAW)
		m.unsent = nil
	}
	gl.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, uint32(m.indices))
}

func uploadAttribute[T any](buffer *glutil.Buffer, location uint32, values []T, components int32, component uint32) {
	if len(values) == 0 {
		gl.DisableVertexAttribArray(location)
		return
	}
	glutil.Upload(buffer, gl.ARRAY_BUFFER, values, gl.STATIC_DRAW)
	gl.VertexAttribPointerWithOffset(location, components, component, component != gl.FLOAT, 0, 0)
	gl.EnableVertexAttribArray(location)
}

func (c meshCache) forgetUnused(used map[*scene.Mesh]bool) {
	for key, m := range c {
		if !used[key.mesh] {
			m.delete()
			delete(c, key)
		}
	}
}

func (m *gpuMesh) delete() {
	m.array.Delete()
	m.indices.Delete()
	for i := range m.attributes {
		m.attributes[i].Delete()
	}
}
