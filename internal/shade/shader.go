// Package shade is the shaders in Go: textures, lighting, fog and blending for the CPU
// back ends. Like them it works in eye space.
package shade

import (
	"cmp"
	"image"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/ground"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Shader shades one picture. Between calls of Set any number of goroutines may use it,
// and nothing allocates. The zero value is ready for Set.
type Shader struct {
	*stage.Stage
	// EyeLights are the stage's lights in eye space.
	EyeLights []stage.Light
	// Placements has one for each item of the stage's list.
	Placements []Placement
	EyeToWorld vmath.Mat4d
	// Table converts between the picture's bytes and the lighting space.
	Table *srgb.Table

	curved, plain     *srgb.Table
	mipmaps           map[imageKey]*texel.Mipmap
	toEnvironment     vmath.Mat4d
	screenToSky       vmath.Mat4d
	zenith            vmath.Vec3
	nearest, farthest float64
	softGround        softGround
	untextured        texel.Texels
}

type imageKey struct {
	image *image.NRGBA
	table *srgb.Table
}

// Placement is one item, in eye space.
type Placement struct {
	*stage.Surface
	ToEye vmath.Mat4d
	// normalToEye is the columns of the inverse transpose, up to a positive scale.
	normalToEye       [3]vmath.Vec3
	mipmaps           []*texel.Mipmap
	toneMapped, glows bool
	// guide is whether it is an edge or a guide, which the property views leave alone.
	guide bool
}

// Set readies the shader for a stage, keeping what it can from the last.
func (sh *Shader) Set(st *stage.Stage) {
	if sh.curved == nil {
		sh.curved, sh.plain, sh.untextured = srgb.NewTable(true), srgb.NewTable(false), texel.Plain()
	}
	toEye := st.View.WorldToEye
	sh.Stage, sh.EyeToWorld, sh.zenith = st, st.View.EyeToWorld(), toEye.Column(1).XYZ().F32()
	if sh.Table = sh.plain; st.Linear() {
		sh.Table = sh.curved
	}
	sh.toEnvironment, sh.screenToSky = st.Environment.FromWorld.Mul(sh.EyeToWorld), st.ScreenToSky()
	sh.EyeLights = append(sh.EyeLights[:0], st.Lights...)
	for i := range sh.EyeLights {
		light := &sh.EyeLights[i]
		light.Position, light.Axis = toEye.Apply(light.Position), toEye.Direction(light.Axis)
	}
	if st.Settings.Debug == scene.DebugDepth {
		sh.nearest, sh.farthest = st.DepthRange()
	}
	if st.Settings.AmbientOcclusion {
		st.Warn("only the gl back end has ambient occlusion")
	}
	sh.place()
	if key := ground.KeyOf(st); st.Ground.Soft && key != sh.softGround.key {
		sh.softGround = softGround{key, ground.Shade(st)}
	}
}

func (sh *Shader) place() {
	old := sh.mipmaps
	sh.mipmaps, sh.Placements = map[imageKey]*texel.Mipmap{}, make([]Placement, len(sh.List.Items))
	for i := range sh.Surfaces {
		s := &sh.Surfaces[i]
		shared := Placement{Surface: s, toneMapped: sh.ToneMaps(s.Shading), glows: s.Glows(), guide: sh.Inspector.IsGuide(s.Material)}
		for _, layer := range s.Layers {
			key := imageKey{layer.Image, sh.plain}
			if layer.Role.IsColor() {
				key.table = sh.Table
			}
			if sh.mipmaps[key] = cmp.Or(sh.mipmaps[key], old[key]); sh.mipmaps[key] == nil {
				sh.mipmaps[key] = texel.NewMipmap(key.image, key.table)
			}
			shared.mipmaps = append(shared.mipmaps, sh.mipmaps[key])
		}
		for _, item := range s.Items {
			sh.Placements[item] = shared
			sh.Placements[item].moveTo(sh.View.WorldToEye.Mul(sh.List.Items[item].World))
		}
	}
}

func (p *Placement) moveTo(toEye vmath.Mat4d) {
	x, y, z := toEye.Column(0).XYZ(), toEye.Column(1).XYZ(), toEye.Column(2).XYZ()
	size := x.Len() + y.Len() + z.Len()
	scale := 1 / (size * size)
	if p.Mirrored {
		scale = -scale
	}
	p.ToEye, p.normalToEye = toEye, [3]vmath.Vec3{y.Cross(z).Scale(scale).F32(), z.Cross(x).Scale(scale).F32(), x.Cross(y).Scale(scale).F32()}
}

// TurnNormal carries a normal of the mesh to eye space, at length 1.
func (p *Placement) TurnNormal(n fast.V) fast.V {
	m := &p.normalToEye
	return fast.Widen(&m[0]).Scale(n.X).Add(fast.Widen(&m[1]).Scale(n.Y)).Add(fast.Widen(&m[2]).Scale(n.Z)).Unit()
}

// Vertex returns a vertex of the mesh in eye space.
func (p *Placement) Vertex(vertex uint32) fast.V {
	return fast.Point(&p.ToEye, fast.Widen(&p.Mesh.Positions[vertex]))
}

// Normal is TurnNormal on arrays.
func (p *Placement) Normal(n vmath.Vec3) vmath.Vec3 { return p.TurnNormal(fast.Widen(&n)).F32() }

// Position is Vertex as an array.
func (p *Placement) Position(vertex uint32) (position vmath.Vec3d) {
	p.Vertex(vertex).Store64(&position)
	return position
}
