package export

import (
	"image"
	"image/color"
	"image/gif"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// recorder keeps the scenes that it is asked to draw, and draws a gradient.
type recorder struct{ scenes []scene.Scene }

func (r *recorder) Image(s *scene.Scene, width, height int) (*image.NRGBA, error) {
	r.scenes = append(r.scenes, *s)
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	for i := range width * height {
		img.SetNRGBA(i%width, i/width, color.NRGBA{uint8(i % width), uint8(i / width), 90, 255})
	}
	return img, nil
}

func plank() *scene.Scene {
	mesh, _ := shape.Box{Size: vmath.Vec3d{0.5, 0.5, 6}}.Mesh()
	return scene.New(&scene.Node{Parts: []scene.Part{{Mesh: mesh}}})
}

func TestTurntableGoesOnceRoundAndKeepsAllInView(t *testing.T) {
	r, job, s := new(recorder), NewJob(), plank()
	job.Pattern, job.Width, job.Height, job.Turntable, job.Frames = filepath.Join(t.TempDir(), "f{frame}.png"), 40, 60, true, new(8)
	if _, err := write(t, job, r, s); err != nil {
		t.Fatal(err)
	}
	if names, _ := filepath.Glob(filepath.Join(filepath.Dir(job.Pattern), "f000[1-8].png")); len(names) != 8 {
		t.Errorf("it wrote %v", names)
	}
	list, _ := drawlist.Of(s.Nodes)
	for i, frame := range r.scenes {
		eye := *frame.Camera.Eye
		if turn := math.Remainder(vmath.Degrees(math.Atan2(eye[0], eye[2]))-35+45*float64(i), 360); math.Abs(turn) > 1e-6 {
			t.Errorf("frame %d is %g° off", i, turn)
		}
		view, _ := camera.Resolve(&frame.Camera, list, list.Bounds(), 40.0/60)
		if seen := view.Seen(list.Bounds(), vmath.Identity()); max(-seen.Min[0], seen.Max[0]) > 1 {
			t.Errorf("frame %d spans %v", i, seen)
		}
	}
}

func TestGIFKeepsTimeAndColour(t *testing.T) {
	r, job, s := new(recorder), NewJob(), plank()
	s.Animations = []scene.Animation{{Duration: 0.5, Pose: func(float64) {}, Rest: func() {}}}
	job.Pattern, job.Width, job.Height, job.FPS = filepath.Join(t.TempDir(), "a.gif"), 96, 96, 30
	if _, err := write(t, job, r, s); err != nil {
		t.Fatal(err)
	}
	file, _ := os.Open(job.Pattern)
	defer func() { _ = file.Close() }()
	decoded, err := gif.DecodeAll(file)
	if err != nil {
		t.Fatal(err)
	}
	total := 0
	for _, delay := range decoded.Delay {
		total += delay
	}
	if last := r.scenes[len(r.scenes)-1].Playback.Time; len(decoded.Image) != 15 || total != 50 || math.Abs(last-14.0/30) > 1e-9 {
		t.Errorf("%d frames over %d hundredths, the last at %g", len(decoded.Image), total, last)
	}
	want, _ := r.Image(s, 96, 96)
	if agreement := picture.Agreement(picture.Read(t, job.Pattern), want, 8); agreement < 1 {
		t.Errorf("%.3f of the pixels are near", agreement)
	}
}

func write(t *testing.T, job Job, drawer Drawer, s *scene.Scene) (warnings []string, err error) {
	if job.Format, err = output.FormatOf(job.Pattern); err != nil {
		return nil, err
	}
	finish, warnings, err := job.Draw(t.Context(), drawer, s)
	if err == nil {
		err = finish()
	}
	return warnings, err
}
