// Package export writes a scene as a picture or a drawing, as numbered frames or as a GIF.
package export

import (
	"cmp"
	"context"
	"image"
	"iter"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/scene"
)

// Drawer is any back end.
type Drawer interface {
	Image(s *scene.Scene, width, height int) (*image.NRGBA, error)
}

// Motion is the settings of a sequence.
type Motion struct {
	Turntable bool    `key:"turntable" flag:"turntable" help:"turn the scene once round, as a GIF or numbered frames"`
	Frames    *int    `key:"frames" flag:"frames" range:"1,100000" help:"the number of frames; the animation's length, or for a turn 3 seconds, if left out"`
	FPS       float64 `key:"fps" flag:"fps" range:"0.1,240" help:"frames a second"`
}

// Job is what to write.
type Job struct {
	Target
	Width, Height int
	Motion
	// SkipExisting leaves alone the numbered frames that are there.
	SkipExisting bool
	// Progress, if set, is told of each frame of a sequence.
	Progress func(done, total int)
	// Slow, if set, is called on another goroutine when a drawing, whose progress is not known, takes long.
	Slow func()
}

// NewJob returns the defaults.
func NewJob() Job { return Job{Motion: Motion{FPS: 25}} }

// IsNumbered reports whether the job writes a file for each frame.
func (j *Job) IsNumbered() bool {
	return j.Format != output.GIF && (j.Turntable || j.Frames != nil || strings.Contains(j.Pattern, frameMark))
}

// FirstPath returns the first file that the job writes.
func (j *Job) FirstPath() string {
	if j.IsNumbered() {
		return j.framePath(0)
	}
	return j.path()
}

// Draw draws the scene, and returns warnings about the format. The writing of a single picture is left
// to finish, which may run on another goroutine while the drawer goes on to something else.
func (j *Job) Draw(ctx context.Context, drawer Drawer, s *scene.Scene) (finish func() error, warnings []string, err error) {
	finish = func() error { return nil }
	if j.Format == output.SVG {
		warnings, err = j.writeDrawings(ctx, s)
		return finish, warnings, err
	}
	if j.Format == output.JPEG && s.Render.Background.Transparent {
		warnings = append(warnings, j.FirstPath()+": JPEG has no transparency, so the background is white; write a .png to keep it")
	}
	if s.Render.Drafting != (scene.Drafting{}) {
		warnings = append(warnings, j.FirstPath()+": drawing, hidden-lines and paper-scale act only on an .svg")
	}
	if j.Format == output.GIF || j.IsNumbered() {
		return finish, append(warnings, j.stillness(s)...), j.writeFilm(drawer, s)
	}
	img, err := drawer.Image(s, j.Width, j.Height)
	return func() error { return output.Image(j.path(), j.Format, img) }, warnings, err
}

func (j *Job) writeFilm(drawer Drawer, s *scene.Scene) error {
	film, err := newFilm(s, j)
	if err != nil {
		return err
	}
	draw := func(frame int) (*image.NRGBA, error) { return drawer.Image(film.at(frame), j.Width, j.Height) }
	if j.Format == output.GIF {
		return j.writeGIF(film.frames, draw)
	}
	return j.each(film.frames, draw, func(frame int, img *image.NRGBA) error { return output.Image(j.framePath(frame), j.Format, img) })
}

// wanted yields the frames that are yet to be written, and tells of progress.
func (j *Job) wanted(frames int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for frame := range frames {
			if skip := j.SkipExisting && j.IsNumbered() && output.Exists(j.framePath(frame)); !skip && !yield(frame) {
				return
			}
			if j.Progress != nil {
				j.Progress(frame+1, frames)
			}
		}
	}
}

// stillness warns of a sequence whose frames are all alike.
func (j *Job) stillness(s *scene.Scene) []string {
	if j.Turntable || s.Duration() > 0 {
		return nil
	}
	return []string{j.FirstPath() + ": nothing in the scene moves; add --turntable"}
}

// each saves a frame while the next is drawn.
func (j *Job) each(frames int, draw func(int) (*image.NRGBA, error), save func(int, *image.NRGBA) error) error {
	var saving errgroup.Group
	for frame := range j.wanted(frames) {
		img, err := draw(frame)
		if err := cmp.Or(saving.Wait(), err); err != nil {
			return err
		}
		saving.Go(func() error { return save(frame, img) })
	}
	return saving.Wait()
}

func (j *Job) writeGIF(frames int, draw func(int) (*image.NRGBA, error)) (err error) {
	samples := make([]*image.NRGBA, min(frames, 4))
	for i := range samples {
		if samples[i], err = draw(i * frames / len(samples)); err != nil {
			return err
		}
	}
	animation := output.NewAnimation(j.FPS, samples...)
	if err := j.each(frames, draw, func(_ int, img *image.NRGBA) error { animation.Add(img); return nil }); err != nil {
		return err
	}
	return output.File(j.path(), animation.Encode)
}
