package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Environment is what surrounds the scene: it lights it, and shows in reflections.
type Environment struct {
	// Panorama is nil for the built-in studio.
	Panorama  *Panorama
	Intensity *float64 `key:"intensity" flag:"environment-intensity" range:"0," help:"how brightly it lights the scene; if left out, 1, but 0 for the built-in one in a scene with lights of its own"`
	Rotation  float64  `key:"rotation" flag:"environment-rotation" range:"-360,360" help:"a turn about Y"`
	Skybox    bool     `key:"skybox" flag:"skybox" help:"show it as the background"`
}

// Panorama is the linear light from every direction, in equirectangular form: the top row is
// straight up, and the middle column −Z. Renderers keep it by its address.
type Panorama struct {
	Width, Height int
	Pixels        []vmath.Vec3
}
