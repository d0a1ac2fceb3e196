package imagefile

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/testkit"
)

func TestAlphaStaysStraightAndFilesDecodeOnce(t *testing.T) {
	want := color.NRGBA{255, 0, 0, 128}
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewPaletted(image.Rect(0, 0, 2, 300), color.Palette{want})); err != nil {
		t.Fatal(err)
	}
	path := testkit.Write(t, t.TempDir(), "misnamed.jpg", data.String())
	var cache Cache
	first, err := cache.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	if second, _ := cache.Load(path); first != second || first.NRGBAAt(1, 299) != want {
		t.Errorf("same image %v, pixel %v", first == second, first.NRGBAAt(1, 299))
	}
}

func TestBadImagesAreRefused(t *testing.T) {
	var data bytes.Buffer
	if err := jpeg.Encode(&data, image.NewGray(image.Rect(0, 0, 8, 8)), nil); err != nil {
		t.Fatal(err)
	}
	huge := bytes.Replace(data.Bytes(), []byte{8, 0, 8, 0, 8}, []byte{8, 255, 255, 255, 255}, 1)
	for want, content := range map[string][]byte{"65535×65535": huge, "damaged": data.Bytes()[:data.Len()-8], "not a PNG": []byte("text")} {
		if _, err := Decode(input.FromBytes("a.jpg", content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
