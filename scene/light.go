package scene

import (
	"errors"

	"github.com/gnomon/gnomon/scene/vmath"
)

// MaxLights is the most lights that a scene may have.
const MaxLights = 16

// LightType is where a light's rays come from.
type LightType uint8

// The types of light.
const (
	Directional LightType = iota
	Point
	Spot
)

// Names lists the spellings of the values, in order.
func (LightType) Names() []string { return []string{"directional", "point", "spot"} }

// Light is one of OpenGL's lights, in world space.
type Light struct {
	Type        LightType   `key:"type" help:"the kind of light"`
	Position    vmath.Vec3d `key:"position" help:"where a point or spot light is"`
	Direction   vmath.Vec3d `key:"direction" help:"the way a directional or spot light travels"`
	Ambient     Color       `key:"ambient" help:"light that reaches every surface, shadowed or not"`
	Diffuse     Color       `key:"diffuse" help:"light that matt surfaces scatter"`
	Specular    Color       `key:"specular" help:"light that makes highlights"`
	Attenuation vmath.Vec3d `key:"attenuation" help:"c, l, q in 1/(c + l·d + q·d²)"`
	Cutoff      float64     `key:"cutoff" range:"0,90" help:"a spot's half angle"`
	Exponent    float64     `key:"exponent" range:"0," help:"how fast a spot dims away from its axis"`
	InnerCutoff *float64    `key:"inner_cutoff" range:"0,90" help:"the half angle from which a spot fades smoothly to its cutoff, as in glTF"`
	Range       *float64    `key:"range" range:"0," help:"the distance at which a point or spot light has faded to nothing, as in glTF"`
	Shadows     bool        `key:"shadows" help:"whether the light casts shadows"`
}

// NewLight returns a white, unattenuated light that shines down and casts shadows.
func NewLight(kind LightType) Light {
	return Light{
		Type: kind, Direction: vmath.Vec3d{0, -1, 0}, Diffuse: Gray(1), Specular: Gray(1),
		Attenuation: vmath.Vec3d{1, 0, 0}, Cutoff: 45, Shadows: true,
	}
}

// Check reports what makes the light unusable, if anything.
func (l *Light) Check() error {
	switch a := l.Attenuation; {
	case l.Type != Point && l.Direction == (vmath.Vec3d{}):
		return errors.New("direction is zero; say which way the light travels")
	case l.Type != Directional && (min(a[0], a[1], a[2]) < 0 || a == vmath.Vec3d{}):
		return errors.New("attenuation needs a term above 0 and none below; [1, 0, 0] is no attenuation")
	}
	return nil
}
