package gltf

import (
	"encoding/binary"
	"math"
)

// component is the type of an accessor's numbers, under its OpenGL code.
type component int

const (
	signedByte    component = 5120
	unsignedByte  component = 5121
	signedShort   component = 5122
	unsignedShort component = 5123
	unsignedInt   component = 5125
	float         component = 5126
)

// size is in bytes, and 0 for an unknown type.
func (c component) size() int {
	switch c {
	case signedByte, unsignedByte:
		return 1
	case signedShort, unsignedShort:
		return 2
	case unsignedInt, float:
		return 4
	}
	return 0
}

func (c component) isUnsigned() bool {
	return c == unsignedByte || c == unsignedShort || c == unsignedInt
}

// unsigned returns the bits of the number at the start of data.
func (c component) unsigned(data []byte) uint32 {
	switch c {
	case signedByte, unsignedByte:
		return uint32(data[0])
	case signedShort, unsignedShort:
		return uint32(binary.LittleEndian.Uint16(data))
	default:
		return binary.LittleEndian.Uint32(data)
	}
}

// number returns the number at the start of data; normalised integers run from 0 or −1 to 1.
func (c component) number(data []byte, normalized bool) float32 {
	bits := c.unsigned(data)
	value, largest := float32(bits), float32(uint64(1)<<(8*c.size())-1)
	switch c {
	case float:
		return math.Float32frombits(bits)
	case signedByte:
		value, largest = float32(int8(bits)), math.MaxInt8
	case signedShort:
		value, largest = float32(int16(bits)), math.MaxInt16
	}
	if normalized {
		return max(value/largest, -1)
	}
	return value
}
