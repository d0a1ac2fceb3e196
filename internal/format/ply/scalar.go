package ply

import (
	"encoding/binary"
	"math"
	"math/bits"
)

// scalar is a type of number.
type scalar uint8

const (
	noScalar scalar = iota
	i8
	u8
	i16
	u16
	i32
	u32
	f32
	i64
	u64
	f64
)

func scalarNamed(name string) scalar {
	switch name {
	case "char", "int8":
		return i8
	case "uchar", "uint8", "byte":
		return u8
	case "short", "int16":
		return i16
	case "ushort", "uint16":
		return u16
	case "int", "int32":
		return i32
	case "uint", "uint32":
		return u32
	case "float", "float32":
		return f32
	case "long", "int64":
		return i64
	case "ulong", "uint64":
		return u64
	case "double", "float64":
		return f64
	}
	return noScalar
}

func (s scalar) size() int {
	switch {
	case s <= u8:
		return 1
	case s <= u16:
		return 2
	case s <= f32:
		return 4
	}
	return 8
}

// decode reads the number at the start of data.
func (s scalar) decode(data []byte, bigEndian bool) float64 {
	var raw uint64
	size := s.size()
	switch size {
	case 1:
		raw = uint64(data[0])
	case 2:
		raw = uint64(binary.LittleEndian.Uint16(data))
	case 4:
		raw = uint64(binary.LittleEndian.Uint32(data))
	default:
		raw = binary.LittleEndian.Uint64(data)
	}
	spare := 64 - 8*size
	if bigEndian {
		raw = bits.ReverseBytes64(raw) >> spare
	}
	switch s {
	case f32:
		return float64(math.Float32frombits(uint32(raw)))
	case f64:
		return math.Float64frombits(raw)
	case i8, i16, i32, i64:
		return float64(int64(raw<<spare) >> spare)
	}
	return float64(raw)
}
