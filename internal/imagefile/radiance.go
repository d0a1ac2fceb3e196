package imagefile

import (
	"bufio"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"strings"

	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene/vmath"
)

// rgbe is three mantissas and their shared exponent (Ward 1991).
type rgbe [4]uint8

// radiance is a Radiance HDR picture. As an image it is sRGB, clipped at white.
type radiance struct {
	width, height int
	pixels        []rgbe
	// The file's scanlines start at first, lineStep apart, and their pixels are pixelStep apart.
	lines, first, lineStep, pixelStep int
	isXYZ                             bool
}

var errRun = errors.New("a run is empty or passes the end of its row")

func (*radiance) ColorModel() color.Model   { return color.RGBAModel }
func (p *radiance) Bounds() image.Rectangle { return image.Rect(0, 0, p.width, p.height) }
func (*radiance) Opaque() bool              { return true }

func (p *radiance) At(x, y int) color.Color { return p.RGBA64At(x, y) }

func (p *radiance) RGBA64At(x, y int) color.RGBA64 {
	light := p.light(y*p.width + x)
	encode := func(v float32) uint16 { return 257 * uint16(srgb.Byte(srgb.Encode(v))) }
	return color.RGBA64{encode(light[0]), encode(light[1]), encode(light[2]), 0xffff}
}

// light returns the linear RGB of pixel i.
func (p *radiance) light(i int) vmath.Vec3 {
	pixel := p.pixels[i]
	// The scale is 2^(e − 136), kept clear of both ends of float32's range.
	const bias, darkest, brightest = 136 - 127, 10, 240
	if pixel[3] < darkest {
		return vmath.Vec3{}
	}
	scale := math.Float32frombits(uint32(min(pixel[3], brightest)-bias) << 23)
	v := vmath.Vec3{float32(pixel[0]) * scale, float32(pixel[1]) * scale, float32(pixel[2]) * scale}
	if p.isXYZ {
		v = vmath.Vec3{
			v.Dot(vmath.Vec3{3.2406, -1.5372, -0.4986}), v.Dot(vmath.Vec3{-0.9689, 1.8758, 0.0415}), v.Dot(vmath.Vec3{0.0557, -0.2040, 1.0570}),
		}.Max(vmath.Vec3{})
	}
	return v
}

func readRadianceHeader(r *bufio.Reader) (*radiance, error) {
	p := new(radiance)
	for ended := false; ; {
		data, err := r.ReadSlice('\n')
		if err != nil {
			return nil, errors.New("its header does not end")
		}
		line := strings.TrimSpace(string(data))
		if ended {
			return p, p.orient(line)
		}
		ended, p.isXYZ = line == "", p.isXYZ || line == "FORMAT=32-bit_rle_xyze"
	}
}

// orient reads a line such as "-Y 512 +X 1024", which is top to bottom, then left to right.
func (p *radiance) orient(line string) error {
	var axes [2]string
	var sizes, steps [2]int
	_, err := fmt.Sscan(line, &axes[0], &sizes[0], &axes[1], &sizes[1])
	x := 1
	if strings.HasSuffix(axes[0], "X") {
		x = 0
	}
	y := 1 - x
	if err != nil || axes[x] != "+X" && axes[x] != "-X" || axes[y] != "+Y" && axes[y] != "-Y" {
		return errors.New("its header gives no size")
	}
	p.width, p.height, steps[x], steps[y] = sizes[x], sizes[y], 1, sizes[x]
	if axes[x] == "-X" {
		p.first, steps[x] = p.width-1, -1
	}
	if axes[y] == "+Y" {
		p.first, steps[y] = p.first+(p.height-1)*p.width, -p.width
	}
	p.lines, p.lineStep, p.pixelStep = sizes[0], steps[0], steps[1]
	return nil
}

func measureRadiance(r io.Reader) (image.Config, error) {
	p, err := readRadianceHeader(bufio.NewReader(r))
	if err != nil {
		return image.Config{}, err
	}
	return image.Config{Width: p.width, Height: p.height}, nil
}

func decodeRadiance(source io.Reader) (image.Image, error) {
	r := bufio.NewReader(source)
	p, err := readRadianceHeader(r)
	if err != nil {
		return nil, err
	}
	p.pixels = make([]rgbe, p.width*p.height)
	return p, p.scan(r, func(line int, scanline []rgbe) {
		for i, pixel := range scanline {
			p.pixels[p.first+line*p.lineStep+i*p.pixelStep] = pixel
		}
	})
}

// scan reads each scanline in turn, into the same buffer.
func (p *radiance) scan(r *bufio.Reader, use func(line int, scanline []rgbe)) error {
	scanline := make([]rgbe, p.width*p.height/p.lines)
	for line := range p.lines {
		read := readFlat
		if mark, _ := r.Peek(4); len(mark) == 4 && len(scanline) >= 8 && mark[0] == 2 && mark[1] == 2 && mark[2] < 128 {
			read = readRuns
		}
		if err := read(r, scanline); err != nil {
			return fmt.Errorf("row %d: %w", line, err)
		}
		use(line, scanline)
	}
	return nil
}

// take consumes n bytes, which are valid until the next read.
func take(r *bufio.Reader, n int) ([]byte, error) {
	data, err := r.Peek(n)
	if err != nil {
		return nil, io.ErrUnexpectedEOF
	}
	_, err = r.Discard(n)
	return data, err
}

// readRuns reads a scanline whose four channels are run-length coded one after another.
func readRuns(r *bufio.Reader, scanline []rgbe) error {
	if mark, err := take(r, 4); err != nil || int(mark[2])<<8|int(mark[3]) != len(scanline) {
		return errors.New("its length is not the one in the header")
	}
	for channel := range 4 {
		for rest := scanline; len(rest) > 0; {
			code, err := r.ReadByte()
			if err != nil {
				return io.ErrUnexpectedEOF
			}
			count, stride := int(code), 1
			if code > 128 {
				count, stride = count-128, 0
			}
			if count == 0 || count > len(rest) {
				return errRun
			}
			values, err := take(r, max(1, count*stride))
			if err != nil {
				return err
			}
			for i := range count {
				rest[i][channel] = values[i*stride]
			}
			rest = rest[count:]
		}
	}
	return nil
}

// readFlat reads whole pixels. In old files 1, 1, 1, n repeats the last one, with more of them as higher digits of n.
func readFlat(r *bufio.Reader, scanline []rgbe) error {
	for i, shift := 0, 0; i < len(scanline); {
		pixel, err := take(r, 4)
		if err != nil {
			return err
		}
		if i == 0 || [3]byte(pixel) != [3]byte{1, 1, 1} {
			scanline[i], i, shift = rgbe(pixel), i+1, 0
			continue
		}
		end := i + int(pixel[3])<<shift
		if shift > 24 || end > len(scanline) {
			return errRun
		}
		for shift += 8; i < end; i++ {
			scanline[i] = scanline[i-1]
		}
	}
	return nil
}
