package gltf

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// plainIntegers respells the whole numbers in valid JSON, since glTF lets 100 be written 100.0 or 1e2.
// Spaces make up the length, so that a later error keeps its place.
func plainIntegers(text []byte) []byte {
	plain := make([]byte, 0, len(text))
	for len(text) > 0 {
		token := text[:tokenLength(text)]
		text = text[len(token):]
		if startsNumber(token[0]) {
			if v, err := strconv.ParseFloat(string(token), 64); err == nil && v == math.Trunc(v) && math.Abs(v) < 1<<53 {
				plain = fmt.Appendf(plain, "%*d", min(len(token), 32), int64(v))
				continue
			}
		}
		plain = append(plain, token...)
	}
	return plain
}

func startsNumber(c byte) bool { return c == '-' || c >= '0' && c <= '9' }

// tokenLength measures the string or number at the start of text. Anything else is one byte.
func tokenLength(text []byte) int {
	n := 1
	if text[0] == '"' {
		for ; n < len(text) && text[n] != '"'; n++ {
			if text[n] == '\\' {
				n++
			}
		}
		return min(n+1, len(text))
	}
	for startsNumber(text[0]) && n < len(text) && strings.IndexByte("0123456789.eE+-", text[n]) >= 0 {
		n++
	}
	return n
}
