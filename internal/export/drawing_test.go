package export

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/gnomon/gnomon/scene"
)

func TestDrawingsAreNumbered(t *testing.T) {
	job, dir := NewJob(), t.TempDir()
	job.Pattern, job.Width, job.Height, job.Turntable, job.Frames = filepath.Join(dir, "f.SVG"), 80, 60, true, new(3)
	if warnings, err := write(t, job, nil, plank()); err != nil || len(warnings) > 0 {
		t.Fatal(warnings, err)
	}
	first, _ := os.ReadFile(filepath.Join(dir, "f-0001.SVG"))
	last, _ := os.ReadFile(filepath.Join(dir, "f-0003.SVG"))
	if !bytes.HasPrefix(first, []byte("<svg")) || !bytes.HasPrefix(last, []byte("<svg")) || bytes.Equal(first, last) {
		t.Errorf("got %s and %s", first, last)
	}
}

func TestAFailedDrawingLeavesNoFile(t *testing.T) {
	job, dir, s := NewJob(), t.TempDir(), plank()
	job.Pattern, job.Width, job.Height = filepath.Join(dir, "f.svg"), 80, 60
	s.Camera.Projection, s.Render.PaperScale = scene.Perspective, new(1.0)
	_, err := write(t, job, nil, s)
	if files, _ := os.ReadDir(dir); err == nil || len(files) > 0 {
		t.Errorf("got %v and %v", err, files)
	}
}
