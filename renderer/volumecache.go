//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// volumeCache keeps each shadow volume for as long as its light and caster stay put.
type volumeCache struct {
	casters map[*scene.Mesh]*gpuCaster
	scratch shadow.Volume
}

type gpuCaster struct {
	*shadow.Caster
	revision uint64
	array    glutil.VertexArray
	vertices glutil.Buffer
	volumes  map[shadow.LocalLight]*gpuVolume
}

type gpuVolume struct {
	indices     glutil.Buffer
	caps, total int
	used        bool
}

type volumePart bool

const (
	caps  volumePart = false
	sides volumePart = true
)

// span returns the range of a part's indices.
func (v *gpuVolume) span(part volumePart) (start, stop int) {
	if part == sides {
		return v.caps, v.total
	}
	return 0, v.caps
}

// bind makes the volume's vertices and indices current, casting it if need be.
func (c *volumeCache) bind(mesh *scene.Mesh, light shadow.LocalLight) *gpuVolume {
	caster := c.casters[mesh]
	if caster == nil {
		caster = newGPUCaster(mesh)
		c.casters[mesh] = caster
	}
	caster.array.Bind()
	volume := caster.volumes[light]
	if volume == nil {
		c.scratch = caster.Cast(light, c.scratch)
		volume = &gpuVolume{caps: c.scratch.Caps, total: len(c.scratch.Indices)}
		glutil.Upload(&volume.indices, gl.ELEMENT_ARRAY_BUFFER, c.scratch.Indices, gl.STATIC_DRAW)
		caster.volumes[light] = volume
	}
	gl.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, uint32(volume.indices))
	volume.used = true
	return volume
}

func newGPUCaster(mesh *scene.Mesh) *gpuCaster {
	caster := &gpuCaster{Caster: shadow.NewCaster(mesh), revision: mesh.Revision, volumes: map[shadow.LocalLight]*gpuVolume{}}
	doubled := make([]vmath.Vec4, 0, 2*len(caster.Positions))
	for _, p := range caster.Positions {
		doubled = append(doubled, p.Extend(1), p.Extend(0))
	}
	caster.array.Bind()
	uploadAttribute(&caster.vertices, positionAttribute, doubled, 4, gl.FLOAT)
	enableInstances()
	return caster
}

// sweep frees the volumes not used since the last sweep, and the casters that left the list or changed.
func (c *volumeCache) sweep(list *drawlist.List) {
	if c.casters == nil {
		c.casters = map[*scene.Mesh]*gpuCaster{}
	}
	for mesh, caster := range c.casters {
		gone := !list.Uses(mesh) || caster.revision != mesh.Revision
		for light, volume := range caster.volumes {
			if gone || !volume.used {
				volume.indices.Delete()
				delete(caster.volumes, light)
			}
			volume.used = false
		}
		if gone {
			caster.array.Delete()
			caster.vertices.Delete()
			delete(c.casters, mesh)
		}
	}
}
