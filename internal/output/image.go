package output

import (
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"path/filepath"
	"strings"
)

// Format is a kind of output file.
type Format uint8

// The formats.
const (
	PNG Format = iota
	JPEG
	GIF
	SVG
)

// Names lists the spellings of the values, in order.
func (Format) Names() []string { return []string{"png", "jpeg", "gif", "svg"} }

// FormatOf returns the format that a file name's extension asks for.
func FormatOf(path string) (Format, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".png":
		return PNG, nil
	case ".jpg", ".jpeg":
		return JPEG, nil
	case ".gif":
		return GIF, nil
	case ".svg":
		return SVG, nil
	}
	return 0, fmt.Errorf("%s: cannot tell the format to write; end the name in .png, .jpg, .gif or .svg, or give --format", path)
}

// Image writes a PNG or a JPEG.
func Image(path string, format Format, img *image.NRGBA) error {
	return File(path, func(w io.Writer) error {
		if format == JPEG {
			return jpeg.Encode(w, overWhite(img), &jpeg.Options{Quality: 93})
		}
		return encodePNG(w, img)
	})
}

// Screenshot writes a PNG under a new name in dir, and returns its path.
func Screenshot(dir, stem string, img *image.NRGBA) (string, error) {
	return NewFile(dir, stem, ".png", func(w io.Writer) error { return encodePNG(w, img) })
}

// overWhite flattens a picture for a format that has no alpha.
func overWhite(img *image.NRGBA) *image.RGBA {
	flat := image.NewRGBA(img.Rect)
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, img, img.Rect.Min, draw.Over)
	return flat
}
