package imagefile

import (
	"bytes"
	"image"
	"image/jpeg"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/format/input"
)

func checkWhole(content string) error {
	file := input.FromBytes("a", []byte(content))
	c, _ := codecOf(file.Head)
	return c.whole(file, image.Config{Width: 2, Height: 2})
}

func TestDamageIsFoundWithoutDecoding(t *testing.T) {
	var photo bytes.Buffer
	if err := jpeg.Encode(&photo, image.NewGray(image.Rect(0, 0, 2, 2)), nil); err != nil {
		t.Fatal(err)
	}
	files := samples()
	files["jpeg with a thumbnail"] = "\xff\xd8\xff\xe1\x00\x06\xff\xd8\xff\xd9" + photo.String()[2:]
	files["webp"] = "RIFF\x04\x00\x00\x00WEBP"
	files["tiff"] = "MM\x00*\x00\x00\x00\x08\x00\x02" + // its directory comes first, and puts 4 bytes at 34
		"\x01\x11\x00\x04\x00\x00\x00\x01\x00\x00\x00\x22" + "\x01\x17\x00\x03\x00\x00\x00\x01\x00\x04\x00\x00" + "four"
	for name, content := range files {
		if err := checkWhole(content); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if !strings.HasPrefix(name, "hdr") && checkWhole(content[:len(content)-1]) == nil { // a small one is left to its decoder
			t.Errorf("%s: a truncated file passes for whole", name)
		}
	}
	if err := checkWhole(strings.Replace(files["png"], "IDATx", "IDATy", 1)); err == nil || !strings.Contains(err.Error(), "checksum") {
		t.Errorf("a changed byte gives %v", err)
	}
}

func TestHugeImagesAreCountedBeforeTheyAreKept(t *testing.T) {
	huge, files := image.Config{Width: 16384, Height: 16384}, samples()
	if wholePNG(input.FromBytes("a", []byte(files["png"])), huge) == nil {
		t.Error("four pixels of PNG pass for a huge image")
	}
	if wholeRadiance(input.FromBytes("a", []byte(hdrHeader+"-Y 16384 +X 16384\n")), huge) == nil {
		t.Error("a Radiance header passes for a huge image")
	}
}
