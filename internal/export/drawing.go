package export

import (
	"bytes"
	"context"
	"io"
	"slices"
	"time"

	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/renderer/vector"
	"github.com/gnomon/gnomon/scene"
)

const patience = 4 * time.Second

// writeDrawings writes the scene as one SVG file, or as numbered ones. It gives up when the context ends.
func (j *Job) writeDrawings(ctx context.Context, s *scene.Scene) (warnings []string, err error) {
	var r vector.Renderer
	if !j.IsNumbered() {
		return j.writeSVG(ctx, &r, s, j.path())
	}
	film, err := newFilm(s, j)
	if err != nil {
		return nil, err
	}
	warnings = j.stillness(s)
	for frame := range j.wanted(film.frames) {
		more, err := j.writeSVG(ctx, &r, film.at(frame), j.framePath(frame))
		if warnings = slices.Compact(slices.Sorted(slices.Values(append(warnings, more...)))); err != nil {
			return warnings, err
		}
	}
	return warnings, nil
}

// writeSVG draws into memory, so that a drawing that fails or is abandoned leaves no file.
func (j *Job) writeSVG(ctx context.Context, r *vector.Renderer, s *scene.Scene, path string) ([]string, error) {
	var text bytes.Buffer
	if j.Slow != nil {
		defer time.AfterFunc(patience, j.Slow).Stop()
	}
	done := make(chan error, 1)
	go func() { done <- r.WriteSVG(&text, s, j.Width, j.Height) }()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case err := <-done:
		if err != nil {
			return nil, err
		}
	}
	return r.Warnings(), output.File(path, func(w io.Writer) error {
		_, err := text.WriteTo(w)
		return err
	})
}
