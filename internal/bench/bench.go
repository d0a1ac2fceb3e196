//go:build cgo

// Package bench times the renderer while the camera orbits, as it would in the window.
package bench

import (
	"slices"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Report is the result of one orbit. The counts are the median frame's, over all its passes.
type Report struct {
	LoadMS         float64 `json:"load_ms"`
	FirstFrameMS   float64 `json:"first_frame_ms"`
	FrameMSMedian  float64 `json:"frame_ms_median"`
	FrameMSP95     float64 `json:"frame_ms_p95"`
	TrianglesDrawn int     `json:"triangles_drawn"`
	DrawCalls      int     `json:"draw_calls"`
	Renderer       string  `json:"renderer"`
}

// Milliseconds rounds a duration for a report.
func Milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }

// Orbit draws a first frame, and then one full turn in the given number of frames.
func Orbit(r *renderer.Renderer, s *scene.Scene, width, height, frames int) (Report, error) {
	list, err := drawlist.Of(s.Nodes)
	if err != nil {
		return Report{}, err
	}
	start := camera.Place(&s.Camera, list, float64(width)/float64(height))
	pose := start
	pose.Pin(&s.Camera)

	var window glutil.Framebuffer
	window.Bind()
	defer window.Delete()
	pixels := glutil.NewStorage(glutil.Storage{Format: gl.RGBA8, Width: width, Height: height})
	defer pixels.Delete()
	glutil.Attach(gl.COLOR_ATTACHMENT0, pixels)

	var times []float64
	var triangles, calls []int
	for frame := range frames + 1 {
		pose.Eye = vmath.Rotate(360*float64(frame)/float64(frames), start.Up).About(start.Target).Point(start.Eye)
		began := time.Now()
		if err := r.Draw(s, renderer.Target{Framebuffer: uint32(window), Width: width, Height: height}); err != nil {
			return Report{}, err
		}
		gl.Finish()
		times = append(times, Milliseconds(time.Since(began)))
		triangles, calls = append(triangles, r.Stats().Triangles), append(calls, r.Stats().DrawCalls)
	}
	return Report{
		FirstFrameMS: times[0], FrameMSMedian: percentile(times[1:], 50), FrameMSP95: percentile(times[1:], 95),
		TrianglesDrawn: percentile(triangles[1:], 50), DrawCalls: percentile(calls[1:], 50), Renderer: r.Driver(),
	}, glutil.Err()
}

// percentile takes the nearest rank.
func percentile[T int | float64](values []T, percent int) T {
	return slices.Sorted(slices.Values(values))[(len(values)*percent+99)/100-1]
}
