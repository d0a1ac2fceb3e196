package scene

// Animation moves some of a scene's nodes and meshes.
type Animation struct {
	Name string
	// Duration is in seconds.
	Duration float64
	// Pose puts them as they are at a time, whatever was posed before, and increases the
	// Revision of each mesh that it changes. Posing the same time again costs nothing.
	Pose func(seconds float64)
	// Rest, if set, puts back what Pose moved. Until then, animations that share nodes play together.
	Rest func()
}

// Playback is the moment of the animation that is shown.
type Playback struct {
	Time  float64 `key:"time" flag:"time" range:"0," help:"the moment of the animation, in seconds; past its end it holds still"`
	Track int     `key:"track" flag:"track" range:"0," help:"which of the scene's animations, from 1; 0 plays them all at once"`
}

// Playing returns the animations that Playback chooses.
func (s *Scene) Playing() []Animation {
	if track := s.Playback.Track; track > 0 {
		return s.Animations[min(track-1, len(s.Animations)):min(track, len(s.Animations))]
	}
	return s.Animations
}

// Duration returns the length of the longest animation that is playing.
func (s *Scene) Duration() (seconds float64) {
	for _, animation := range s.Playing() {
		seconds = max(seconds, animation.Duration)
	}
	return seconds
}

// Pose puts the scene as it is at Playback's time. Renderers call it themselves.
func (s *Scene) Pose() {
	for i, animation := range s.Animations {
		if track := s.Playback.Track; track > 0 && track != i+1 && animation.Rest != nil {
			animation.Rest()
		}
	}
	for _, animation := range s.Playing() {
		animation.Pose(s.Playback.Time)
	}
}
