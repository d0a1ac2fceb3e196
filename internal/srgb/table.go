package srgb

const encodeSteps = 1 << 14 // fine enough to tell the darkest bytes apart

// Table converts by look-up, for inner loops.
type Table struct {
	decoded [256]float32
	encoded [encodeSteps + 1]uint8
}

// NewTable returns a table that converts to and from sRGB or, if not curved, only scales.
func NewTable(curved bool) *Table {
	decode, encode := Decode, Encode
	if !curved {
		decode = func(v float32) float32 { return v }
		encode = decode
	}
	t := new(Table)
	for i := range t.decoded {
		t.decoded[i] = decode(float32(i) / 255)
	}
	for i := range t.encoded {
		t.encoded[i] = Byte(encode(float32(i) / encodeSteps))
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
