package conformance

import (
	"fmt"
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func red(c color.NRGBA) uint8   { return c.R }
func green(c color.NRGBA) uint8 { return c.G }

// dot is a scene of one small white ball.
func (s Suite) dot(settings string, at vmath.Vec3d, radius float64) *scene.Scene {
	return s.Scene(fmt.Sprintf("%s\n%snodes: [{shape: {type: sphere, radius: %g}, translate: [%g, %g, %g], material: {diffuse: 1}}]",
		settings, unlitOnBlack, radius, at[0], at[1], at[2]))
}

// expectAt wants a channel's weight within a third of a pixel of x, y, which run from −1 to 1.
func (s Suite) expectAt(what string, of *scene.Scene, channel func(color.NRGBA) uint8, x, y float64) {
	s.Helper()
	column, row := picture.Centroid(s.Picture(of), channel)
	if !(math.Hypot(column-(x+1)*Width/2, row-(1-y)*Height/2) < 0.34) {
		s.Errorf("%s: it lands at %.4f, %.4f, want %.4f, %.4f", what, 2*column/Width-1, 1-2*row/Height, x, y)
	}
}

// PHIGS holds the textbook's views of the point (16, 10, 44) against rendered pixels.
func (s Suite) PHIGS() {
	for camera, want := range map[string][2]float64{
		"vrp: [0,0,0], vpn: [0,0,1], prp: [8,6,84], window: [-50,50,-50,50]":                                 {0.4960, 0.2880},
		"vrp: [0,0,54], vpn: [0,0,1], prp: [8,6,30], window: [-1,17,-1,17]":                                  {0.6667, 0.1111},
		"vrp: [16,0,54], vpn: [0,0,1], prp: [20,25,20], window: [-20,20,-5,35]":                              {0.3333, 0},
		"vrp: [16,0,54], vpn: [1,0,1], prp: [0,25,28.284271], window: [-20,20,-5,35]":                        {0.2828, -0.1},
		"parallel: true, vrp: [0,0,0], vpn: [0,0,1], prp: [8,8,100], window: [-1,17,-1,17]":                  {0.8889, 0.2222},
		"parallel: true, vrp: [0,0,54], vpn: [1,0,0], prp: [12,8,16], window: [-1,25,-5,21]":                 {-0.1538, 0.1538},
		"parallel: true, vrp: [16,0,54], vpn: [0,1,0], vup: [-1,0,0], prp: [12,8,30], window: [-1,25,-5,21]": {-0.1538, -0.6154},
		"parallel: true, vrp: [8,8,42], vpn: [1,1,1], prp: [0,0,10], window: [-20,20,-20,20]":                {0.2121, -0.1225},
		// The point is just outside the table's window, which is therefore doubled.
		"parallel: true, vrp: [8,8,54], vpn: [0,0,1], prp: [0.70710678,0.70710678,1], window: [-30,30,-30,30]": {1.0047 / 2, 0.6047 / 2},
	} {
		s.expectAt(camera, s.dot("camera: {projection: phigs, "+camera+"}", vmath.Vec3d{16, 10, 44}, 0.5), red, want[0], want[1])
	}
}

// Projections holds each against its definition, for the point (0.5, 0.3, −0.8).
func (s Suite) Projections() {
	p := vmath.Vec3d{0.5, 0.3, -0.8}
	turned := func(aboutY, aboutX float64) [2]float64 {
		q := vmath.Rotate(aboutX, vmath.Vec3d{1, 0, 0}).Mul(vmath.Rotate(-aboutY, vmath.Vec3d{0, 1, 0})).Point(p)
		return [2]float64{q[0], q[1]}
	}
	depth := 0.8 * math.Sqrt2 / 2
	for camera, want := range map[string][2]float64{
		"orthographic, view: front": {0.5, 0.3}, "orthographic, view: back": {-0.5, 0.3},
		"orthographic, view: right": {0.8, 0.3}, "orthographic, view: left": {-0.8, 0.3},
		"orthographic, view: top": {0.5, 0.8}, "orthographic, view: bottom": {0.5, -0.8},
		"isometric":                   turned(45, 35.264),
		"dimetric":                    turned(22.208, 20.705),
		"trimetric, angles: [50, 15]": turned(50, 15),
		"cavalier":                    {0.5 + depth, 0.3 + depth},
		"cabinet":                     {0.5 + depth/2, 0.3 + depth/2},
		"cabinet, depth_angle: 90":    {0.5, 0.7},
	} {
		s.expectAt(camera, s.dot("camera: {target: [0, 0, 0], window: [-2, 2, -1.5, 1.5], projection: "+camera+"}", p, 0.06), red, want[0]/2, want[1]/1.5)
	}
	// The view plane is z = 0 for both, and the picture's middle the origin. From 2 up and 4 back, p is drawn 4/4.8 of the way.
	for camera, eyeX := range map[string]float64{"one-point, eye: [1, 2, 4]": 1, "two-point, eye: [0, 2, 4]": 0} {
		x, y := eyeX+(0.5-eyeX)*4/4.8, 2+(0.3-2)*4/4.8
		s.expectAt(camera, s.dot("camera: {target: [0, 0, 0], fov: 41.11209, projection: "+camera+"}", p, 0.06), red, x/2, y/1.5)
	}
}

// Stereo wants no parallax at the depth of convergence, and only sideways parallax beyond it.
func (s Suite) Stereo() {
	const settings = "camera: {eye: [0, 0, 4], target: [0, 0, 0], fov: 41.11209}\nlayout: {stereo: anaglyph, eye_separation: 0.4}"
	for z, parallax := range map[float64]float64{0: 0, -4: 0.1} {
		of, size := s.dot(settings, vmath.Vec3d{1, 0.9, z}, 0.08), 4/(4-z)
		s.expectAt("the left eye", of, red, (size-parallax)/2, 0.9*size/1.5)
		s.expectAt("the right eye", of, green, (size+parallax)/2, 0.9*size/1.5)
	}
}

// ShadowsUnderEveryProjection holds them against ray casting.
func (s Suite) ShadowsUnderEveryProjection(shadows scene.Shadows, share float64) {
	for _, projection := range []string{"isometric", "cavalier", "one-point", "two-point", "phigs, parallel: true, vpn: [0, 1, 2], prp: [2, 1, 9]"} {
		of := s.Scene(redFloor + "camera: {projection: " + projection + `}
lights: [{type: point, position: [-1, 3, 1]}]
nodes:
  - {shape: {type: plane, size: [6, 6]}, material: floor}
  - {shape: {type: box}, translate: [0, 1.5, 0], rotate: [30, 1, 1, 0], material: caster}
`)
		s.compareShadows(projection, of, shadows, s.castShadows(of), share)
	}
}
