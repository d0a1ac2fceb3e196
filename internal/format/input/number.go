package input

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"math/bits"
	"strconv"
)

//nolint:gochecknoglobals // A constant table.
var powersOfTen = [...]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

// Int reads a whole number that starts exactly here. One that overflows comes back merely huge.
func (s *Scanner) Int() (value int64, ok bool) {
	data, i := s.data, s.at
	negative := i < len(data) && data[i] == '-'
	if negative || i < len(data) && data[i] == '+' {
		i++
	}
	digits, end := scanDigits(data, i, 0)
	if end == i {
		return 0, false
	}
	s.at, value = end, int64(digits)
	if end-i > 18 {
		value = math.MaxInt64 / 2
	}
	if negative {
		value = -value
	}
	return value, true
}

// eightDigits reads up to eight digits at once, from bytes that a load has put in little-endian order (after Lemire 2021).
func eightDigits(word uint64) (value uint64, digits int) {
	word ^= 0x3030303030303030
	digits = bits.TrailingZeros64((word|(word+0x0606060606060606))&0xf0f0f0f0f0f0f0f0) / 8
	word = word << (64 - 8*uint(digits)) * (10<<8 + 1) >> 8
	word = word & 0x00ff00ff00ff00ff * (100<<16 + 1) >> 16
	return word & 0x0000ffff0000ffff * (10000<<32 + 1) >> 32, digits
}

// Triple is the short way to read a line that ends in just three plain whole numbers, with one
// space before each. If the line is any other, nothing is read.
func (s *Scanner) Triple(values *[3]uint32) bool {
	const longest = 3*9 + 1
	rest := s.data[s.at:]
	if len(rest) < longest {
		return false
	}
	for i := range values {
		value, digits := eightDigits(binary.LittleEndian.Uint64(rest[1:]))
		if rest[0] != ' ' || digits == 0 {
			return false
		}
		values[i], rest = uint32(value), rest[1+digits:]
	}
	if rest[0] != '\n' && rest[0] != '\r' {
		return false
	}
	s.at = len(s.data) - len(rest)
	return true
}

func scanDigits(data []byte, i int, value uint64) (uint64, int) {
	for ; i < len(data) && data[i]-'0' <= 9; i++ {
		value = value*10 + uint64(data[i]-'0')
	}
	return value, i
}

// Float reads the next word as a number, with a decimal point or comma. If it is none, the word stays unread.
func (s *Scanner) Float() (float64, bool) {
	s.skipBlanks()
	data, i := s.data, s.at
	negative := i < len(data) && data[i] == '-'
	if negative || i < len(data) && data[i] == '+' {
		i++
	}
	mantissa, end := scanDigits(data, i, 0)
	digits, exponent := end-i, 0
	if end < len(data) && (data[end] == '.' || data[end] == ',') {
		i = end + 1
		if end = i; i+8 <= len(data) {
			fraction, n := eightDigits(binary.LittleEndian.Uint64(data[i:]))
			mantissa, end = mantissa*uint64(powersOfTen[n])+fraction, i+n
		}
		mantissa, end = scanDigits(data, end, mantissa)
		digits, exponent = digits+end-i, i-end
	}
	if end < len(data) && data[end]|0x20 == 'e' {
		tail := Scanner{data: data, at: end + 1}
		if power, ok := tail.Int(); ok {
			exponent, end = exponent+int(max(-999, min(power, 999))), tail.at
		}
	}
	// Powers of ten are exact up to 22, so with 15 digits the result is correctly
	// rounded (Clinger 1990), and with 19 it is off by one last bit at most.
	if digits == 0 || digits > 19 || exponent < -22 || exponent > 22 || end < len(data) && data[end] > ' ' {
		return s.unusualFloat()
	}
	s.at = end
	value := float64(mantissa)
	if exponent < 0 {
		value /= powersOfTen[-exponent]
	} else {
		value *= powersOfTen[exponent]
	}
	if negative {
		value = -value
	}
	return value, true
}

func (s *Scanner) unusualFloat() (float64, bool) {
	start := s.at
	word := bytes.TrimSuffix(s.Word(), []byte{','})
	if len(word) > 0 && word[0] != '#' {
		var scratch [32]byte
		text := append(scratch[:0], word...)
		if comma := bytes.IndexByte(text, ','); comma >= 0 {
			text[comma] = '.'
		}
		value, err := strconv.ParseFloat(string(text), 64)
		if err == nil || errors.Is(err, strconv.ErrRange) {
			return value, true
		}
		// C libraries print -nan, nan(ind), 1.#QNAN and 1.#INF.
		if bytes.HasPrefix(bytes.TrimLeft(word, "+-"), []byte("nan")) || bytes.Contains(word, []byte("1.#")) {
			return math.NaN(), true
		}
	}
	s.at = start
	return 0, false
}

// Floats reads numbers until values is full or the next word is none, and returns how many.
func (s *Scanner) Floats(values []float64) int {
	for i := range values {
		if s.AtLineEnd() {
			return i
		}
		value, ok := s.Float()
		if !ok {
			return i
		}
		values[i] = value
	}
	return len(values)
}

// NotANumber says why Float failed, and consumes the word.
func (s *Scanner) NotANumber() string {
	if s.AtLineEnd() {
		return "a number is missing"
	}
	return Quote(s.Word()) + " is not a number"
}
