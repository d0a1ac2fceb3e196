package load_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/assets"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/vmath"
)

// sceneFile loads text as a.yaml, beside a model that is the one point (1, 2, 3).
func sceneFile(t testing.TB, text string, others ...string) (*load.Result, error) {
	dir := t.TempDir()
	testkit.Write(t, dir, "point.obj", "v 1 2 3\np 1\n")
	for i := 0; i < len(others); i += 2 {
		testkit.Write(t, dir, others[i], others[i+1])
	}
	return load.File(testkit.Write(t, dir, "a.yaml", text), load.Options{})
}

func TestSceneTransforms(t *testing.T) {
	for keys, want := range map[string]vmath.Vec3d{
		"scale: [1, 2, 1], rotate: [90, 0, 1, 0], translate: [10, 0, 0]":   {13, 4, -1},
		"scale: 2, pivot: [1, 1, 1]":                                       {1, 3, 5},
		"euler: [90, 0, 90]":                                               {3, 1, 2},
		"quaternion: [0, 0, 1, 1]":                                         {-2, 1, 3},
		"shear: {xy: 2, zx: -1}":                                           {5, 2, 2},
		"mirror: [1, -1, 0]":                                               {2, 1, 3},
		"mirror: [0, 0, 1, -5]":                                            {1, 2, 7},
		"matrix: [[0, 1, 0, 5], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]": {7, 1, 3},
		"matrix: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 4, 5, 6, 1]":         {5, 7, 9},
		"matrix: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 1, 1]]": {0.25, 0.5, 0.75},
		"up_axis: z": {1, 3, -2},
	} {
		result, err := sceneFile(t, "nodes: [{translate: [0, 0, 0], children: [{model: point.obj, "+keys+"}]}]")
		if err != nil {
			t.Fatal(err)
		}
		if list, _ := drawlist.Of(result.Scene.Nodes); !(list.Bounds().Min.Sub(want).Len() < 1e-6) {
			t.Errorf("%s: %v, want %v", keys, list.Bounds().Min, want)
		}
	}
}

func TestSceneErrorsGiveThePlaceAndARemedy(t *testing.T) {
	for text, want := range map[string]string{
		"version: 1\nligths: []":                            `a.yaml:2:1: unknown key "ligths"; did you mean "lights"?`,
		"nodes:\n  - {translation: [1, 2, 3]}":              `a.yaml:2:6: unknown key "translation"; did you mean "translate"?`,
		"{\n\t\"render\": {\"shadows\": \"volumes\"}}":      `a.yaml:2:24: shadows: "volumes" is not one of`,
		"future: 1\nversion: 2":                             "a.yaml:2:10: this Gnomon reads version 1",
		"camera: {eye: [1, 2]}":                             "a.yaml:1:15: eye: \"1,2\" should be 3 numbers",
		"\ncamera: {eye: [0, 1, 0], up: [0, 1, 0]}":         "a.yaml:2:9: camera: up lies along",
		"camera: {near: 0}":                                 "near is 0",
		"render:\n  background: #123456":                    "a.yaml:2:3: background has no value; give it one, in quotes",
		"ambient: 1\nambient: 2":                            `a.yaml:2:1: "ambient" is already given on line 1`,
		"materials: {brass: {}}\nnodes: [{material: bras}]": `a.yaml:2:20: unknown material "bras"; did you mean "brass"?`,
		"materials: {a: {opacity: 2}}":                      "a.yaml:1:26: opacity: 2 is out of range; it must be from 0 to 1",
		"nodes: [{model: gone.obj}]":                        "a.yaml:1:17: ",
		"nodes: [{model: a.yaml}]":                          "a.yaml includes itself",
		"extends: sub/b.yaml":                               "a.yaml includes itself",
		"nodes: &a [{children: *a}]":                        "a.yaml:1:23: the alias *a is inside its own anchor",
		"nodes: [{shape: {type: sphere, radius: -1}}]":      "a.yaml:1:17: sphere: radius is -1",
		"nodes: [{shape: {type: polygon, points: [[0,0,0], [1,1,0], [1,0,0], [0,1,0]]}}]": "crosses itself",
		"nodes: [{shape: {type: polygon, points: [[0,0,0], [1,0,0], [1,1,1], [0,1,0]]}}]": "not flat",
		"nodes: [{rotate: [10, 0, 0, 0]}]":                                                "the axis is zero",
		"lights: [{type: spot, direction: [0, 0, 0]}]":                                    "a.yaml:1:10: direction is zero",
		"lights:\n" + strings.Repeat("- {type: point}\n", 17):                             "a.yaml:18:3: there are 17 lights",
		"fog: {mode: linear, start: 2, end: 2}":                                           "start and end are both 2",
		"nodes: [\n  {name: a\n":                                                          "a.yaml:3:1: ",
		"# nothing":                                                                       "holds no scene",
	} {
		if _, err := sceneFile(t, text, "sub/b.yaml", "nodes: [{model: ../a.yaml}]"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot  %v\nwant %s", text, err, want)
		}
	}
}

func TestScenesThatGrowWithoutBoundAreRefused(t *testing.T) {
	aliases, files := "nodes:\n- &n0 {model: point.obj}\n", []string{"0.yaml", "nodes: [{model: point.obj}]"}
	for i := 1; i < 40; i++ {
		aliases += fmt.Sprintf("- &n%d {children: [*n%d, *n%[2]d]}\n", i, i-1)
		files = append(files, fmt.Sprint(i, ".yaml"), fmt.Sprintf("nodes: [{model: %d.yaml}, {model: %[1]d.yaml}]", i-1))
	}
	if _, err := sceneFile(t, aliases); err == nil || !strings.Contains(err.Error(), "aliases expand") {
		t.Errorf("aliases: %v", err)
	}
	if _, err := sceneFile(t, "extends: 39.yaml", files...); err == nil || !strings.Contains(err.Error(), "more than 2000000 nodes") {
		t.Errorf("includes: %v", err)
	}
}

func TestExtendingChangesOnlyWhatIsGiven(t *testing.T) {
	result, err := sceneFile(t, "extends: base.yaml\nrender: {samples: 2}\nnodes: [{model: point.obj}]",
		"base.yaml", "render: {shadows: volume}\nfog: {density: 0.1}\nlights: []\nnodes: [{model: point.obj}]")
	if err != nil {
		t.Fatal(err)
	}
	s := result.Scene
	if s.Render.Samples != 2 || s.Render.Shadows != scene.ShadowsVolume || s.Render.Ground || s.Fog.Mode != scene.FogExp || s.Lights == nil {
		t.Errorf("%+v", s)
	}
	if len(s.Nodes) != 2 || s.Nodes[0].Children[0] != s.Nodes[1].Children[0] {
		t.Error("the model is not shared")
	}
	var names []string
	for _, file := range result.Files {
		names = append(names, filepath.Base(file))
	}
	if got := strings.Join(names, " "); got != "point.obj base.yaml a.yaml" {
		t.Errorf("the files to watch are %s", got)
	}
}

func TestEveryDemoLoadsCleanly(t *testing.T) {
	for _, name := range assets.Names() {
		if result, err := load.File("demo:"+name, load.Options{}); err != nil || len(result.Warnings) > 0 {
			t.Errorf("%s: %v, %v", name, err, result.Warnings)
		}
	}
}

func FuzzSceneFile(f *testing.F) {
	for _, name := range assets.Names() {
		text, _ := assets.Scene(name)
		f.Add(string(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := sceneFile(t, text); err != nil && !strings.Contains(err.Error(), "a.yaml") {
			t.Errorf("the error does not name the file: %v", err)
		}
	})
}
