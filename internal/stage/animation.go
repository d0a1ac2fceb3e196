package stage

import (
	"fmt"
	"math"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
)

// lowestPose is how low an animation goes, so that the ground need not follow it.
type lowestPose struct {
	of    *scene.Animation
	count int
	level float64
}

func (st *Stage) pose(s *scene.Scene) error {
	playing := s.Playing()
	switch {
	case len(playing) == 0 && s.Playback.Track > 1:
		return fmt.Errorf("there is no animation %d, as the scene has %d; choose another track", s.Playback.Track, len(s.Animations))
	case len(playing) == 0 || !s.Render.Ground:
		st.lowest = lowestPose{level: math.Inf(1)}
	case st.lowest.of != &playing[0] || st.lowest.count != len(playing):
		bounds, err := drawlist.Envelope(s)
		if err != nil {
			return err
		}
		st.lowest = lowestPose{&playing[0], len(playing), bounds.Min[1]}
	}
	s.Pose()
	return nil
}
