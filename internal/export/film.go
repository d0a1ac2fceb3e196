package export

import (
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const turnSeconds = 3

// film is a scene over a number of frames, under a camera that holds all of it throughout.
type film struct {
	scene     scene.Scene
	start     camera.Pose
	frames    int
	seconds   float64
	turntable bool
}

// boxSubject frames a box.
type boxSubject struct{ vmath.Box }

func (b boxSubject) Bounds() vmath.Box { return b.Box }

func newFilm(s *scene.Scene, j *Job) (*film, error) {
	f := &film{scene: *s, seconds: max(s.Duration()-s.Playback.Time, 0), turntable: j.Turntable}
	switch {
	case j.Frames != nil:
		f.frames = *j.Frames
	case f.seconds == 0 && j.Turntable:
		f.frames = max(1, int(turnSeconds*j.FPS))
	default:
		f.frames = min(max(1, int(math.Round(f.seconds*j.FPS))), 100_000)
	}
	subject, err := subjectOf(s)
	var plan layout.Plan
	if err == nil {
		err = plan.Update(s, j.Width, j.Height)
	}
	if err != nil {
		return nil, err
	}
	f.place(subject, float64(plan.Panes[0].Area.Dx())/float64(plan.Panes[0].Area.Dy()))
	return f, nil
}

func subjectOf(s *scene.Scene) (camera.Subject, error) {
	if s.Duration() == 0 {
		return drawlist.Of(s.Nodes)
	}
	bounds, err := drawlist.Envelope(s)
	return boxSubject{bounds}, err
}

// place stands a turning camera as far back as the widest side needs.
func (f *film) place(subject camera.Subject, aspect float64) {
	c := &f.scene.Camera
	if f.turntable && c.Eye == nil && c.Target == nil && !subject.Bounds().Empty() {
		c.Target = new(subject.Bounds().Center())
	}
	f.start = camera.Place(c, subject, aspect)
	if !f.turntable {
		return
	}
	if camera.IsAxonometric(c) {
		c.Projection = scene.Orthographic
	}
	_, _, back := f.start.Axes()
	for degrees := 15.0; c.Eye == nil && degrees < 360; degrees += 15 {
		turn := vmath.Rotate(degrees, vmath.Vec3d{0, 1, 0})
		needed := camera.Frame(c, turn.Direction(back), turn.Direction(f.start.Up), &f.start.Target, subject, aspect).Distance()
		f.start.Eye = f.start.Target.Add(back.Scale(max(needed, f.start.Distance())))
	}
}

// at returns a frame. The last stops one step short of the first, so that the film loops.
func (f *film) at(frame int) *scene.Scene {
	s, share, pose := f.scene, float64(frame)/float64(f.frames), f.start
	s.Playback.Time += share * f.seconds
	if f.turntable {
		// The studio turns with the camera, which is to say that the scene turns in it.
		turn := vmath.Rotate(-360*share, vmath.Vec3d{0, 1, 0})
		pose.Eye, pose.Up = turn.About(pose.Target).Point(pose.Eye), turn.Direction(pose.Up)
		if s.Render.KeyAzimuth -= 360 * share; s.Environment.Panorama == nil {
			s.Environment.Rotation -= 360 * share
		}
	}
	pose.Pin(&s.Camera)
	return &s
}
