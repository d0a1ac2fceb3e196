package drawlist

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Envelope returns the box around a scene at several moments of its animation, and leaves it posed as it asks.
func Envelope(s *scene.Scene) (vmath.Box, error) {
	const moments = 12
	defer s.Pose()
	var list List
	moment, bounds := *s, vmath.EmptyBox()
	for i := range moments + 1 {
		moment.Playback.Time = s.Duration() * float64(i) / moments
		moment.Pose()
		if err := list.Update(s.Nodes); err != nil {
			return bounds, err
		}
		bounds = bounds.Union(list.Bounds())
	}
	return bounds, nil
}
