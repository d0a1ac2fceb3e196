package output

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func noise(width, height int, opaque bool) *image.NRGBA {
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	_, _ = rand.NewChaCha8([32]byte{1}).Read(img.Pix)
	for i := 3; opaque && i < len(img.Pix); i += 4 {
		img.Pix[i] = 255
	}
	return img
}

func TestPNGDecodesToTheSamePixels(t *testing.T) {
	for _, want := range []*image.NRGBA{noise(1, 1, true), noise(3, 2, false), noise(701, 650, true), noise(701, 650, false)} {
		var file bytes.Buffer
		if err := encodePNG(&file, want); err != nil {
			t.Fatal(err)
		}
		decoded, err := png.Decode(&file)
		if err != nil {
			t.Fatal(err)
		}
		got := image.NewNRGBA(decoded.Bounds())
		draw.Draw(got, got.Rect, decoded, image.Point{}, draw.Src)
		if !bytes.Equal(got.Pix, want.Pix) {
			t.Errorf("%v differs", want.Rect)
		}
	}
}

func TestFailedWriteKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := testkit.Write(t, dir, "a.png", "old")
	err := File(path, func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return errors.New("disk full")
	})
	content, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(dir)
	if err == nil || string(content) != "old" || len(entries) != 1 {
		t.Errorf("error %v, %d bytes, %d files", err, len(content), len(entries))
	}
}

func TestScreenshotsNeverReplaceEachOther(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	var group sync.WaitGroup
	for range 12 {
		group.Go(func() {
			if _, err := Screenshot(dir, "shot", noise(4, 4, true)); err != nil {
				t.Error(err)
			}
		})
	}
	group.Wait()
	if entries, _ := os.ReadDir(dir); len(entries) != 12 {
		t.Errorf("%d files, want 12", len(entries))
	}
}

func TestCheckNamesTheRemedy(t *testing.T) {
	dir := t.TempDir()
	for path, want := range map[string]string{filepath.Join(dir, "no", "a.png"): "create its folder", dir: "not a plain file"} {
		if err := Check(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", path, err, want)
		}
	}
}

func BenchmarkPNG(b *testing.B) {
	img := image.NewNRGBA(image.Rect(0, 0, 1280, 720))
	for i := range 1280 * 720 {
		x, y := i%1280, i/1280
		shade := uint8(min(230, ((x-640)*(x-640)+(y-360)*(y-360))/400))
		img.SetNRGBA(x, y, color.NRGBA{shade, shade / 2, 200, 255})
	}
	b.Run("gnomon", func(b *testing.B) {
		for b.Loop() {
			_ = encodePNG(io.Discard, img)
		}
	})
	b.Run("stdlib", func(b *testing.B) {
		for b.Loop() {
			_ = (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(io.Discard, img)
		}
	})
}
