package gltf

import (
	"bytes"
	"slices"
)

// hasMoreRecords reports whether decoding JSON would make more than so many of a document's structures.
// The decoder makes one for each element of a list of them, even for a number that it will refuse.
func hasMoreRecords(text []byte, most int) bool {
	if bytes.Count(text, []byte(",")) < most {
		return false
	}
	innerLists := []string{`"primitives"`, `"channels"`, `"samplers"`, `"lights"`}
	var listsRecords []bool // for each open bracket or brace
	var key []byte
	for len(text) > 0 && most >= 0 {
		token, depth := text[:tokenLength(text)], len(listsRecords)
		text = text[len(token):]
		switch token[0] {
		case '"':
			key = token
		case '{':
			listsRecords = append(listsRecords, false)
		case '[':
			listsRecords = append(listsRecords, depth == 1 || slices.Contains(innerLists, string(key)))
		case '}', ']':
			listsRecords = listsRecords[:max(0, depth-1)]
		case ',':
			if depth > 0 && listsRecords[depth-1] {
				most--
			}
		}
	}
	return most < 0
}
