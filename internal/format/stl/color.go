package stl

import (
	"bytes"
	"slices"

	"github.com/gnomon/gnomon/internal/meshing"
)

// facetColors reads the facets' spare words as five bits a channel. Since many programs leave
// rubbish there, they count only in a Materialise file, which says so in its header, or if
// they differ and each is either zero or flagged as VisCAM flags a colour.
func facetColors(header []byte, words []uint16) (colors meshing.Attribute[[4]uint8]) {
	const flag = 1 << 15
	plain := [4]uint8{204, 204, 204, 255}
	_, stated, isMaterialise := bytes.Cut(header, []byte("COLOR="))
	if isMaterialise && len(stated) >= 3 {
		copy(plain[:3], stated)
	}
	differ := slices.ContainsFunc(words, func(word uint16) bool { return word != words[0] })
	if !differ && (!isMaterialise || len(words) == 0 || words[0] == 0) ||
		!isMaterialise && slices.ContainsFunc(words, func(word uint16) bool { return word != 0 && word < flag }) {
		return colors
	}
	colors.Values, colors.Indices = make([][4]uint8, 1<<16), meshing.Array[uint32](3*len(words))
	for i, word := range words {
		widen := func(shift int) uint8 { return uint8((word>>shift&31*255 + 15) / 31) }
		switch {
		case isMaterialise == (word >= flag):
			colors.Values[word] = plain
		case isMaterialise:
			colors.Values[word] = [4]uint8{widen(0), widen(5), widen(10), 255}
		default:
			colors.Values[word] = [4]uint8{widen(10), widen(5), widen(0), 255}
		}
		colors.Indices[3*i], colors.Indices[3*i+1], colors.Indices[3*i+2] = uint32(word), uint32(word), uint32(word)
	}
	return colors
}
