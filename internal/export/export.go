// Package export writes a scene as a picture or a drawing, as numbered frames or as a GIF.
package export

import (
	"cmp"
	"fmt"
	"image"
	"path/filepath"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/scene"
)

const frameMark = "{frame}"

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
	Path          string
	Width, Height int
	Motion
	// Progress, if set, is told of each frame of a sequence.
	Progress func(done, total int)
}

// NewJob returns the defaults.
func NewJob() Job { return Job{Motion: Motion{FPS: 25}} }

func (j *Job) isSequence() bool {
	format, _ := output.FormatOf(j.Path)
	return format == output.GIF || j.Turntable || j.Frames != nil || strings.Contains(j.Path, frameMark)
}

// FirstPath returns the first file that the job writes.
func (j *Job) FirstPath() string {
	if format, _ := output.FormatOf(j.Path); format == output.GIF || !j.isSequence() {
		return j.Path
	}
	return j.framePath(0)
}

func (j *Job) framePath(frame int) string {
	number, extension := fmt.Sprintf("%04d", frame+1), filepath.Ext(j.Path)
	if strings.Contains(j.Path, frameMark) {
		return strings.ReplaceAll(j.Path, frameMark, number)
	}
	return strings.TrimSuffix(j.Path, extension) + "-" + number + extension
}

// Write draws the scene and writes the files, for any job but a drawing. It returns warnings about the format.
func (j *Job) Write(drawer Drawer, s *scene.Scene) (warnings []string, err error) {
	format, err := output.FormatOf(j.Path)
	if err != nil {
		return nil, err
	}
	if format == output.JPEG && s.Render.Background.Transparent {
		warnings = append(warnings, j.Path+": JPEG has no transparency, so the background is white; write a .png to keep it")
	}
	if s.Render.Drafting != (scene.Drafting{}) {
		warnings = append(warnings, j.Path+": drawing, hidden-lines and paper-scale act only on an .svg")
	}
	if !j.isSequence() {
		img, err := drawer.Image(s, j.Width, j.Height)
		if err != nil {
			return warnings, err
		}
		return warnings, output.Image(j.Path, img)
	}
	film, err := newFilm(s, j)
	if err != nil {
		return warnings, err
	}
	warnings = append(warnings, j.stillness(s)...)
	draw := func(frame int) (*image.NRGBA, error) { return drawer.Image(film.at(frame), j.Width, j.Height) }
	if format == output.GIF {
		return warnings, j.writeGIF(film.frames, draw)
	}
	return warnings, j.each(film.frames, draw, func(frame int, img *image.NRGBA) error { return output.Image(j.framePath(frame), img) })
}

// stillness warns of a sequence whose frames are all alike.
func (j *Job) stillness(s *scene.Scene) []string {
	if j.Turntable || s.Duration() > 0 {
		return nil
	}
	return []string{j.Path + ": nothing in the scene moves; add --turntable"}
}

// each saves a frame while the next is drawn.
func (j *Job) each(frames int, draw func(int) (*image.NRGBA, error), save func(int, *image.NRGBA) error) error {
	var saving errgroup.Group
	for frame := range frames {
		img, err := draw(frame)
		if err := cmp.Or(saving.Wait(), err); err != nil {
			return err
		}
		saving.Go(func() error { return save(frame, img) })
		if j.Progress != nil {
			j.Progress(frame+1, frames)
		}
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
	return output.File(j.Path, animation.Encode)
}
