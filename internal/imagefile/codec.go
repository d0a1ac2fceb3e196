package imagefile

import (
	"bytes"
	"image"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"
	"golang.org/x/image/webp"

	"github.com/gnomon/gnomon/internal/format/input"
)

// The limits, which docs/formats.md states.
const (
	// maxPixels is the area of a texture 16,384 pixels square.
	maxPixels = 1 << 28
	// freePixels is the area that a file may claim however small it is.
	freePixels = 1 << 24
)

// codec is one image format.
type codec struct {
	measure func(io.Reader) (image.Config, error)
	decode  func(io.Reader) (image.Image, error)
	// density is the most pixels that a byte of the file can stand for.
	density int64
	// whole finds most damage without decoding.
	whole func(*input.File, image.Config) error
}

func codecOf(head []byte) (c codec, known bool) {
	begins := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case begins("\x89PNG"):
		return codec{png.DecodeConfig, png.Decode, 8*1032/pngBits(head) + 1, wholePNG}, true // Deflate packs 1,032 to 1 at best.
	case begins("\xff\xd8"):
		return codec{jpeg.DecodeConfig, jpeg.Decode, 512, wholeJPEG}, true // A block of 64 takes a bit at least.
	case begins("GIF8"):
		return codec{gif.DecodeConfig, gif.Decode, 2731, wholeGIF}, true // A 12-bit code stands for 4,096 at most.
	case begins("BM"):
		return codec{bmp.DecodeConfig, bmp.Decode, 8, wholeBMP}, true
	case begins("II*\x00"), begins("MM\x00*"):
		return codec{tiff.DecodeConfig, tiff.Decode, 1032, wholeTIFF}, true
	case begins("RIFF"):
		return codec{webp.DecodeConfig, webp.Decode, 1032, wholeWebP}, true
	case begins("#?"):
		return codec{measureRadiance, decodeRadiance, 16, wholeRadiance}, true // Four runs of 127 take 8 bytes.
	}
	// TGA has no magic number, so it comes last.
	_, err := measureTGA(bytes.NewReader(head))
	return codec{measureTGA, decodeTGA, 64, wholeTGA}, err == nil
}

// pngBits returns the bits in a pixel, and at least 1.
func pngBits(head []byte) int64 {
	const depthAt, colorTypeAt = 24, 25
	if len(head) <= colorTypeAt {
		return 1
	}
	channels := [8]int64{1, 1, 3, 1, 2, 1, 4, 1}[head[colorTypeAt]&7]
	return max(1, channels*int64(head[depthAt]))
}

// decode checks the stated size against the file's before any memory is set aside for it.
func decode(file *input.File) (image.Image, error) {
	c, known := codecOf(file.Head)
	if !known {
		return nil, file.Errorf("is not a PNG, JPEG, BMP, GIF, TGA, TIFF, WebP or Radiance HDR image; convert it to one")
	}
	unreadable := func(err error) error {
		return file.Errorf("is a damaged or unusual image (%w); save it again, as PNG if need be", err)
	}
	config, err := c.measure(file.From(0))
	if err != nil {
		return nil, unreadable(err)
	}
	switch pixels := float64(config.Width) * float64(config.Height); {
	case pixels > maxPixels || config.Width < 1 || config.Height < 1:
		return nil, file.Errorf("is %d×%d pixels; resize it to between 1×1 and 16384×16384", config.Width, config.Height)
	case pixels > float64(max(freePixels, c.density*file.Size)):
		return nil, file.Errorf("states %d×%d pixels, too many for its %d bytes; it is truncated or damaged, so copy or save it again",
			config.Width, config.Height, file.Size)
	case pixels > freePixels:
		if err := c.whole(file, config); err != nil {
			return nil, unreadable(err)
		}
	}
	decoded, err := c.decode(buffered(file, 0))
	if err != nil {
		return nil, unreadable(err)
	}
	if decoded.Bounds().Empty() {
		return nil, unreadable(io.ErrUnexpectedEOF)
	}
	return decoded, nil
}
