package srgb

const encodeSteps = 1 << 14 // fine enough to tell the darkest bytes apart

// Table converts by look-up, for inner loops.
type Table struct {
	decoded [256]float32
	encoded [encodeSteps + 1]uint8
}

// NewTable returns a table that converts to and from sRGB or, if not curved, only scales.
func NewTable(curved bool) *Table {
	t, decode := new(Table), Decode
	if !curved {
		decode = func(v float32) float32 { return v }
	}
	step := 0
	for b := range t.decoded {
		t.decoded[b] = decode(float32(b) / 255)
		// Each byte takes the steps up to where the next begins.
		for end := decode((float32(b) + 0.5) / 255); step <= encodeSteps && float32(step)/encodeSteps < end; step++ {
			t.encoded[step] = uint8(b)
		}
	}
	return t
}

// Decode returns the light of a byte.
func (t *Table) Decode(b uint8) float32 { return t.decoded[b] }

// Encode returns the byte for an amount of light, clamping it; NaN gives 0.
func (t *Table) Encode(v float32) uint8 {
	if v >= 1 {
		return 255
	}
	if v > 0 {
		return t.encoded[int(v*encodeSteps+0.5)]
	}
	return 0
}
