//go:build cgo

package glutil

import (
	"fmt"
	"strings"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// Program is a linked shader program. Its setters act on the program in use,
// ignore uniforms that the compiler removed, and do not allocate.
type Program struct {
	id        uint32
	locations map[string]int32
	// Arguments pass through here, since a pointer given to C moves its target to the heap.
	scratch [16]float32
}

// NewProgram compiles and links a vertex and a fragment shader.
func NewProgram(vertex, fragment string) (*Program, error) {
	p := &Program{id: gl.CreateProgram(), locations: map[string]int32{}}
	shaders := []uint32{compile(gl.VERTEX_SHADER, vertex), compile(gl.FRAGMENT_SHADER, fragment)}
	for _, shader := range shaders {
		gl.AttachShader(p.id, shader)
		defer gl.DeleteShader(shader)
	}
	gl.LinkProgram(p.id)
	var linked int32
	if gl.GetProgramiv(p.id, gl.LINK_STATUS, &linked); linked == gl.TRUE {
		return p, nil
	}
	report := infoLog(shaders[0], gl.GetShaderInfoLog) + infoLog(shaders[1], gl.GetShaderInfoLog) + infoLog(p.id, gl.GetProgramInfoLog)
	p.Delete()
	return nil, fmt.Errorf("the graphics driver rejects a shader: %s", strings.TrimSpace(report))
}

func compile(stage uint32, source string) uint32 {
	shader := gl.CreateShader(stage)
	text, free := gl.Strs(source + "\x00")
	defer free()
	gl.ShaderSource(shader, 1, text, nil)
	gl.CompileShader(shader)
	return shader
}

func infoLog(object uint32, read func(object uint32, capacity int32, length *int32, text *uint8)) string {
	text := make([]byte, 2048)
	var length int32
	read(object, int32(len(text)), &length, &text[0])
	return string(text[:length])
}

// Use makes p the program that draws.
func (p *Program) Use() { gl.UseProgram(p.id) }

// Delete frees the program.
func (p *Program) Delete() { gl.DeleteProgram(p.id) }

// BindBlock connects a uniform block to a binding point.
func (p *Program) BindBlock(name string, binding uint32) {
	if index := gl.GetUniformBlockIndex(p.id, gl.Str(name+"\x00")); index != gl.INVALID_INDEX {
		gl.UniformBlockBinding(p.id, index, binding)
	}
}

func (p *Program) location(name string) int32 {
	location, known := p.locations[name]
	if !known {
		location = gl.GetUniformLocation(p.id, gl.Str(name+"\x00"))
		p.locations[name] = location
	}
	return location
}

// SetInt sets an int or a sampler.
func (p *Program) SetInt(name string, v int) { gl.Uniform1i(p.location(name), int32(v)) }

// SetFloat sets a float.
func (p *Program) SetFloat(name string, v float32) { gl.Uniform1f(p.location(name), v) }

// SetVec2 sets a vec2.
func (p *Program) SetVec2(name string, v [2]float32) { gl.Uniform2f(p.location(name), v[0], v[1]) }

// SetVec3 sets a vec3.
func (p *Program) SetVec3(name string, v [3]float32) {
	gl.Uniform3f(p.location(name), v[0], v[1], v[2])
}

// SetVec4 sets a vec4.
func (p *Program) SetVec4(name string, v [4]float32) {
	gl.Uniform4f(p.location(name), v[0], v[1], v[2], v[3])
}

// SetMat3Rows sets a mat3 from its rows.
func (p *Program) SetMat3Rows(name string, x, y, z [3]float32) {
	copy(p.scratch[0:], x[:])
	copy(p.scratch[3:], y[:])
	copy(p.scratch[6:], z[:])
	gl.UniformMatrix3fv(p.location(name), 1, true, &p.scratch[0])
}

// SetMat4 sets a mat4 from its columns.
func (p *Program) SetMat4(name string, m [16]float32) {
	p.scratch = m
	gl.UniformMatrix4fv(p.location(name), 1, false, &p.scratch[0])
}
