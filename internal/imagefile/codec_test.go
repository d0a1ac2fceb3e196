package imagefile

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/image/bmp"
	"golang.org/x/image/tiff"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene/vmath"
)

const hdrHeader = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n"

// samples are each red and red above blue and white.
func samples() map[string]string {
	tga := func(kind, palette, depth, descriptor string) string {
		return "\x01" + kind + palette + "\x00\x00\x00\x00\x02\x00\x02\x00" + depth + descriptor + "i"
	}
	const none, r, b, w = "\x00\x00\x00\x00\x00", "\x00\x00\xff", "\xff\x00\x00", "\xff\xff\xff"
	const hr, hb, hw = "\x80\x00\x00\x81", "\x00\x00\x80\x81", "\x80\x80\x80\x81"
	files := map[string]string{
		"tga":            tga("\x00\x02", none, "\x18", "\x00") + b + w + r + r,
		"tga runs":       tga("\x00\x0a", none, "\x18", "\x30") + "\x81" + r + "\x01" + w + b,
		"tga zero alpha": tga("\x00\x02", none, "\x20", "\x28") + strings.Join([]string{r, r, b, w, ""}, "\x00"),
		"tga 16":         tga("\x00\x02", none, "\x10", "\x20") + "\x00\x7c\x00\x7c\x1f\x00\xff\x7f",
		"tga palette":    tga("\x01\x01", "\x05\x00\x03\x00\x18", "\x08", "\x20") + r + b + w + "\x05\x05\x06\x07",
		"hdr old runs":   hdrHeader + "-Y 2 +X 2\n" + hr + "\x01\x01\x01\x01" + hb + hw,
		"hdr reversed":   hdrHeader + "+Y 2 -X 2\n" + hw + hb + hr + hr,
		"hdr columns":    hdrHeader + "+X 2 +Y 2\n" + hb + hr + hw + hr,
	}
	picture := image.NewPaletted(image.Rect(0, 0, 2, 2), color.Palette{color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}, color.White})
	picture.Pix = []uint8{0, 0, 1, 2}
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"png": png.Encode, "bmp": bmp.Encode,
		"gif":  func(w io.Writer, m image.Image) error { return gif.Encode(w, m, nil) },
		"tiff": func(w io.Writer, m image.Image) error { return tiff.Encode(w, m, nil) },
	} {
		var data bytes.Buffer
		_ = encode(&data, picture) // A failure leaves a sample that fails.
		files[name] = data.String()
	}
	return files
}

func TestEveryFormatGivesTheSamePixels(t *testing.T) {
	want := []uint8{255, 0, 0, 255, 255, 0, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255}
	for name, content := range samples() {
		if got, err := Decode(input.FromBytes(name, []byte(content))); err != nil || !slices.Equal(got.Pix, want) {
			t.Errorf("%s: %v, %v", name, got, err)
		}
		if _, err := Decode(input.FromBytes(name, []byte(content[:len(content)*2/3]))); err == nil {
			t.Errorf("%s: a truncated file is accepted", name)
		}
	}
}

func TestPanoramasAreLinear(t *testing.T) {
	runs := hdrHeader + "-Y 1 +X 8\n\x02\x02\x00\x08" + "\x88\x80" + "\x86\x00\x02\x20\x40" + "\x88\x00" + "\x88\x84"
	for content, want := range map[string]vmath.Vec3{runs: {8, 4, 0}, samples()["png"]: {1, 1, 1}} {
		got, err := LoadPanorama(testkit.Write(t, t.TempDir(), "sky", content))
		if err != nil || got.Pixels[got.Width*got.Height-1] != want {
			t.Errorf("got %v, %v; want %v last", got, err, want)
		}
	}
}

func TestSmallFilesCannotClaimLargeImages(t *testing.T) {
	var data bytes.Buffer
	if err := jpeg.Encode(&data, image.NewGray(image.Rect(0, 0, 8, 8)), nil); err != nil {
		t.Fatal(err)
	}
	for _, content := range []string{
		strings.Replace(data.String(), "\x08\x00\x08\x00\x08", "\x08\x40\x00\x40\x00", 1),
		strings.Replace(samples()["tga"], "\x02\x00\x02\x00", "\x00\x40\x00\x40", 1),
		hdrHeader + "-Y 16384 +X 16384\n",
	} {
		if _, err := Decode(input.FromBytes("a", []byte(content))); err == nil || !strings.Contains(err.Error(), "16384×16384 pixels, too many") {
			t.Errorf("got %v", err)
		}
	}
}

func TestLargeImagesLoadOnlyIfWhole(t *testing.T) {
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewPaletted(image.Rect(0, 0, 16384, 1025), color.Palette{color.White})); err != nil {
		t.Fatal(err)
	}
	if _, err := decode(input.FromBytes("a", data.Bytes())); err != nil {
		t.Error(err)
	}
	if _, err := decode(input.FromBytes("a", data.Bytes()[:data.Len()-12])); err == nil || !strings.Contains(err.Error(), "it ends at byte") {
		t.Errorf("a truncated file gives %v", err)
	}
}

func FuzzDecode(f *testing.F) {
	for _, content := range samples() {
		f.Add([]byte(content))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := Decode(input.FromBytes("a", data)); err == nil && got.Rect.Empty() {
			t.Error("an empty image")
		}
	})
}

func TestWebP(t *testing.T) {
	redThenBlue, _ := base64.StdEncoding.DecodeString("UklGRh4AAABXRUJQVlA4TBEAAAAvAQAAAA8Q87//8x8OMqL/AQA=")
	img, err := Decode(input.FromBytes("a.webp", redThenBlue))
	if err != nil || string(img.Pix) != "\xff\x00\x00\xff\x00\x00\xff\xff" {
		t.Errorf("%v, %v", img, err)
	}
}
