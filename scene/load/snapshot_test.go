package load

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
)

func TestEverySettingOfASnapshotIsReadBack(t *testing.T) {
	dir := t.TempDir()
	for _, demo := range []string{"demo:sundial", "demo:fog", "demo:lighting"} {
		result, err := File(demo, Options{})
		if err != nil {
			t.Fatal(err)
		}
		s := result.Scene
		for _, flag := range setting.Flags(s) {
			if kind := flag.Kind(); flag.Flag != "projection" && (kind == setting.Choice || kind == setting.Bool) {
				_ = flag.Set(flag.Step(-1))
			}
		}
		s.Layout.Compare, s.Render.Exposure, s.Fog.Start = "a: \"b\"\n- #c", 1e-7/3, nil
		text, err := scenefile.Snapshot{Scene: s, Sources: []string{demo}, LightsMoved: s.Lights != nil}.Marshal(dir)
		if err != nil {
			t.Fatal(err)
		}
		again, err := File(testkit.Write(t, dir, "saved.yaml", string(text)), Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got, want := fmt.Sprint(setting.Of(again.Scene)), fmt.Sprint(setting.Of(s)); got != want || len(again.Warnings) > 0 {
			t.Errorf("%s came back as\n%s, not\n%s; warnings %q", demo, got, want, again.Warnings)
		}
	}
}

func TestASnapshotNamesFilesFromItsOwnFolder(t *testing.T) {
	snapshot := scenefile.Snapshot{Scene: scene.New(), Sources: []string{"m.obj"}, Style: scene.Style{Texture: filepath.Join("maps", "t.png"), Bump: "noise"}}
	text, _ := snapshot.Marshal("shots")
	for _, want := range []string{`extends: "../m.obj"`, `texture: "../maps/t.png"`, `bump: "noise"`} {
		if !strings.Contains(string(text), want) {
			t.Errorf("there is no %s in\n%s", want, text)
		}
	}
}

func TestAMissingPlaceOrSourceIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"extends: demo:sundial\nhide: [1/99]": `:2:8: there is no node "1/99"`,
		"extends: demo:sundial\nshow: [0]":    `there is no node "0"`,
		"extends: []":                         "extends names no file",
	} {
		if _, err := File(testkit.Write(t, t.TempDir(), "s.yaml", text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v", text, err)
		}
	}
}
