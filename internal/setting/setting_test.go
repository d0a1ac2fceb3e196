package setting

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestEveryFlagIsDocumentedAndReadsItsOwnSpelling(t *testing.T) {
	s := scene.New()
	s.Camera.Eye, s.Camera.Near = &vmath.Vec3d{0.1, -2e-9, 5432109.876}, new(1.0/3)
	copied := new(scene.Scene)
	for i, setting := range Flags(s) {
		if err := Flags(copied)[i].Set(setting.String()); err != nil || setting.Help == "" {
			t.Errorf("--%s: %v, help %q", setting.Flag, err, setting.Help)
		}
	}
	if diff := cmp.Diff(s, copied); diff != "" {
		t.Error(diff)
	}
}

func TestBadValuesSayWhatWouldDo(t *testing.T) {
	for override, want := range map[Override]string{
		{"shading", "gourad"}: `did you mean "gouraud"`,
		{"samples", "0"}:      "from 1 to 64",
		{"samples", "2.5"}:    "whole number",
		{"eye", "1,2"}:        "3 numbers",
		{"fov", "NaN"}:        "not a number",
		{"ground", "maybe"}:   "true nor false",
		{"shadow", "map"}:     `did you mean "shadows"`,
	} {
		if err := Apply(scene.New(), override); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", override, err, want)
		}
	}
}

func TestViewOverridesTheScenesEyeButNotAFlags(t *testing.T) {
	s := scene.New()
	s.Camera.Eye = &vmath.Vec3d{1, 2, 3}
	if err := Apply(s, Override{"up", "1,0,0"}, Override{"view", "top"}); err != nil || s.Camera.Eye != nil || s.Camera.Up == nil {
		t.Errorf("%+v, %v", s.Camera, err)
	}
}
