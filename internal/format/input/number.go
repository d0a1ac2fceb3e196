package input

import (
	"bytes"
	"errors"
	"math"
	"strconv"
)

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
		mantissa, end = scanDigits(data, i, mantissa)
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
		value /= math.Pow10(-exponent)
	} else {
		value *= math.Pow10(exponent)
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
