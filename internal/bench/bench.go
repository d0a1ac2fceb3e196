// Package bench times a back end while the camera orbits, as it would in the window.
package bench

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/gnomon/gnomon/internal/backend"
	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// Report is the result of one orbit.
type Report struct {
	LoadMS        float64 `json:"load_ms"`
	FirstFrameMS  float64 `json:"first_frame_ms"`
	FrameMSMedian float64 `json:"frame_ms_median"`
	FrameMSP95    float64 `json:"frame_ms_p95"`
	Work
	Renderer string   `json:"renderer"`
	Warnings []string `json:"-"`
}

// Work is that of the median frame, over all its passes.
type Work struct {
	TrianglesDrawn int `json:"triangles_drawn"`
	DrawCalls      int `json:"draw_calls"`
	ObjectsCulled  int `json:"objects_culled"`
	CullingTests   int `json:"culling_tests"`
}

func (r Report) String() string {
	return fmt.Sprintf("load         %.1f ms\nfirst frame  %.1f ms\nframe        %.1f ms median, %.1f ms at the 95th percentile\n"+
		"drawn        %d triangles in %d calls\nculled       %d objects by %d tests\nrenderer     %s\n",
		r.LoadMS, r.FirstFrameMS, r.FrameMSMedian, r.FrameMSP95, r.TrianglesDrawn, r.DrawCalls, r.ObjectsCulled, r.CullingTests, r.Renderer)
}

// Milliseconds rounds a duration for a report.
func Milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }

// screen is where frames are drawn.
type screen interface {
	// draw returns when the frame is finished.
	draw(s *scene.Scene) (Work, error)
	describe() (name string, warnings []string)
	close()
}

// Run makes a context, waits for the scene, and draws a first frame and then one full turn.
func Run(width, height, frames int, wait func() (*scene.Scene, error)) (Report, error) {
	on, glErr := openScreen(width, height)
	if glErr == nil {
		defer on.close()
	}
	s, err := wait()
	if err != nil {
		return Report{}, err
	}
	if s.Render.Backend != scene.BackendGL {
		on = &cpuScreen{backend.New(context.Background(), nil), s.Render.Backend, width, height}
	} else if glErr != nil {
		return Report{}, glErr
	}
	list, err := drawlist.Of(s.Nodes)
	if err != nil {
		return Report{}, err
	}
	return orbit(on, s, control.NewRig(&s.Camera, list, float64(width)/float64(height)), frames)
}

func orbit(on screen, s *scene.Scene, rig *control.Rig, frames int) (Report, error) {
	times, work := make([]float64, frames+1), make([]Work, frames+1)
	for frame := range times {
		began := time.Now()
		var err error
		if work[frame], err = on.draw(s); err != nil {
			return Report{}, err
		}
		times[frame] = Milliseconds(time.Since(began))
		rig.Orbit(360/float64(frames), 0)
	}
	r := Report{FirstFrameMS: times[0]}
	times, work = times[1:], work[1:]
	slices.Sort(times)
	slices.SortFunc(work, func(a, b Work) int { return a.TrianglesDrawn - b.TrianglesDrawn })
	r.FrameMSMedian, r.FrameMSP95, r.Work = percentile(times, 50), percentile(times, 95), percentile(work, 50)
	r.Renderer, r.Warnings = on.describe()
	return r, nil
}

// percentile takes the nearest rank.
func percentile[T any](sorted []T, percent int) T { return sorted[(len(sorted)*percent+99)/100-1] }

type cpuScreen struct {
	*backend.Set
	kind          scene.Backend
	width, height int
}

func (c *cpuScreen) draw(s *scene.Scene) (Work, error) {
	_, err := c.Image(s, c.width, c.height)
	return Work{}, err
}

func (c *cpuScreen) describe() (string, []string) { return setting.Name(c.kind), c.TakeWarnings() }

func (c *cpuScreen) close() { c.Close() }
