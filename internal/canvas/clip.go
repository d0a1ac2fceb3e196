package canvas

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/polygon"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// mostClipped bounds the corners on each side of a clip, whose work can grow as their fourth power.
const mostClipped = 100

// Check says why the figure cannot be drawn, if it cannot. To the figure's own check it adds what clipping needs.
func Check(f *scene.Figure) error {
	if err := f.Check(); err != nil || !isClipped(f) {
		return err
	}
	if err := checkSimple(f.Clip); err != nil {
		return fmt.Errorf("clip: %w", err)
	}
	if err := checkSimple(f.Points); err != nil {
		return fmt.Errorf("this polygon cannot be clipped: %w", err)
	}
	return nil
}

func isClipped(f *scene.Figure) bool { return f.Type == scene.FigurePolygon && f.Clip != nil }

func checkSimple(points [][2]float64) error {
	if len(points) < 3 || len(points) > mostClipped {
		return fmt.Errorf("it has %d corners, and needs 3 to %d", len(points), mostClipped)
	}
	corners := make([]vmath.Vec3d, len(points))
	for i, p := range points {
		corners[i] = vmath.Vec3d{p[0], p[1]}
	}
	_, err := polygon.Flatten(corners)
	return err
}

// clipped returns the pieces and holes that are left of a polygon.
func clipped(f *scene.Figure) clip.Region {
	if !isClipped(f) {
		return enclosed(f.Points)
	}
	inside, outside := clip.WeilerAtherton(enclosed(f.Points), enclosed(f.Clip))
	if f.KeepOutside {
		return outside
	}
	return inside
}

// enclosed returns the region within points, whichever way round they go.
func enclosed(points [][2]float64) clip.Region {
	region := clip.Region{make([]clip.Point, len(points))}
	for i, p := range points {
		region[0][i] = p
	}
	if region.Area() < 0 {
		slices.Reverse(region[0])
	}
	return region
}
