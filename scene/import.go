package scene

// Import says how to read a model where its file does not. Whatever is nil is chosen to suit it.
type Import struct {
	CreaseAngle *float64 `key:"crease_angle" flag:"crease-angle" range:"0,180" help:"where a model has no normals, edges sharper than this many degrees stay sharp"`
	UpAxis      *Axis    `key:"up_axis" flag:"up-axis" help:"the model's axis that points up; z for STL and 3MF, y for the rest"`
	Camera      string   `key:"camera" flag:"camera" help:"look through one of a glTF model's own cameras: its name, or its number from 1"`
}

// Axis is one of the three axes.
type Axis uint8

// The axes.
const (
	AxisY Axis = iota
	AxisZ
	AxisX
)

// Names lists the spellings of the values, in order.
func (Axis) Names() []string { return []string{"y", "z", "x"} }
