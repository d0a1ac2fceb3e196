// Package srgb converts between linear light and the sRGB encoding (IEC 61966-2-1).
package srgb

import "math"

// Decode returns the linear light of an encoded value.
func Decode(v float32) float32 {
	if v <= 0.04045 {
		return v / 12.92
	}
	return float32(math.Pow((float64(v)+0.055)/1.055, 2.4))
}

// Encode returns the encoded value of linear light.
func Encode(v float32) float32 {
	if v <= 0.0031308 {
		return v * 12.92
	}
	return float32(1.055*math.Pow(float64(v), 1/2.4) - 0.055)
}

// Byte rounds a value from 0 to 1 to a byte, clamping the rest; NaN gives 0.
func Byte(v float32) uint8 {
	if !(v > 0) {
		return 0
	}
	return uint8(min(v, 1)*255 + 0.5)
}
