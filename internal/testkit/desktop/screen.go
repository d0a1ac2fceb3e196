package desktop

import (
	"encoding/binary"
	"image"
	"os"
)

// Screen returns the top left of the screen, where a window opens when there is no manager.
func (d *Desktop) Screen(width, height int) *image.NRGBA {
	d.t.Helper()
	xwd, err := os.ReadFile(d.screenFile)
	check(d.t, err)
	// The fields of XWDFileHeader, in X11/XWDFile.h.
	const headerSize, bytesPerLine, colors, colorSize = 0, 12, 19, 12
	field := func(i int) int { return int(binary.BigEndian.Uint32(xwd[4*i:])) }
	pixels := xwd[field(headerSize)+field(colors)*colorSize:]
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		from, to := pixels[y*field(bytesPerLine):], img.Pix[y*img.Stride:]
		for x := 0; x < 4*width; x += 4 {
			rgb := binary.NativeEndian.Uint32(from[x:])
			binary.BigEndian.PutUint32(to[x:], rgb<<8|0xff)
		}
	}
	return img
}
