package vector

import (
	"bytes"
	"encoding/xml"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// blocks is boxes at the origin, at full size if the projection is parallel.
func blocks(t *testing.T, projection scene.Projection, view scene.View, sizes ...vmath.Vec3d) *scene.Scene {
	node := &scene.Node{Transform: vmath.Identity()}
	for _, size := range sizes {
		mesh, err := shape.Box{Size: size}.Mesh()
		if err != nil {
			t.Fatal(err)
		}
		node.Parts = append(node.Parts, scene.Part{Mesh: mesh})
	}
	s := scene.New(node)
	s.Camera.Projection, s.Camera.View, s.Render.PaperScale = projection, view, new(1.0)
	return s
}

func model(t testing.TB, name string) *scene.Scene {
	result, err := load.File(testkit.Model(t, "classic/"+name), load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Scene
}

func svg(t testing.TB, s *scene.Scene, width, height int) []byte {
	var text bytes.Buffer
	if err := new(Renderer).WriteSVG(&text, s, width, height); err != nil {
		t.Fatal(err)
	}
	return text.Bytes()
}

func pathsOf(t *testing.T, s *scene.Scene) (paths [layerCount][][]clip.Point) {
	sheet, err := new(Renderer).sheet(s, 640, 480)
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range sheet.figures[0].marks {
		paths[m.layer] = append(paths[m.layer], m.paths...)
	}
	return paths
}

func millimetres(paths [][]clip.Point) (length float64) {
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			length += math.Hypot(path[i][0]-path[i-1][0], path[i][1]-path[i-1][1]) * 25.4 / 96
		}
	}
	return length
}

func TestLengthsOfLines(t *testing.T) {
	block, foreshortened := vmath.Vec3d{40, 30, 20}, math.Sqrt(2.0/3)
	cut := blocks(t, scene.Orthographic, scene.ViewFront, block)
	cut.Render.Section = &vmath.Vec4d{0, 0, 1, 0}
	cropped := blocks(t, scene.Orthographic, scene.ViewFront, block)
	cropped.Camera.Window = &[4]float64{0, 50, -50, 50}
	for name, c := range map[string]struct {
		scene                    *scene.Scene
		visible, hidden, hatched float64
	}{
		"back edges under front ones": {blocks(t, scene.Orthographic, scene.ViewFront, block), 140, 0, 0},
		"a block in a block":          {blocks(t, scene.Orthographic, scene.ViewFront, block, vmath.Vec3d{10, 10, 10}), 140, 40, 0},
		"isometric":                   {blocks(t, scene.Isometric, 0, block), 270 * foreshortened, 90 * foreshortened, 0},
		"cabinet":                     {blocks(t, scene.Cabinet, 0, block), 240, 80, 0},
		"half out of view":            {cropped, 70, 0, 0},
		"a section":                   {cut, 140, 0, 1200 / (7.2 * 25.4 / 96)},
	} {
		c.scene.Render.HiddenLines = scene.HiddenDashed
		paths := pathsOf(t, c.scene)
		visible, hidden, hatched := millimetres(paths[visibleLayer]), millimetres(paths[hiddenLayer]), millimetres(paths[hatchLayer])
		if math.Abs(visible-c.visible) > 0.1 || math.Abs(hidden-c.hidden) > 0.1 || math.Abs(hatched-c.hatched) > 0.01*c.hatched {
			t.Errorf("%s: %.2f mm visible, %.2f hidden and %.2f of hatching; want %v", name, visible, hidden, hatched, c)
		}
	}
}

func TestSeamsAreDrawnWhereSolidsPassThroughEachOther(t *testing.T) {
	v := &view{faces: []face{{corners: [3]vmath.Vec3d{{0, 0, 0}, {100, 0, 0}, {0, 100, 0}}}, {corners: [3]vmath.Vec3d{{10, 10, -10}, {30, 10, 10}, {30, 50, 10}}}}}
	if s, ok := v.faces[0].meet(&v.faces[1]); !ok || s != (segment{{20, 10, 0}, {20, 30, 0}}) {
		t.Errorf("got %v, %v", s, ok)
	}
	// A peg through a plate shows 4 edges of its end, 3 of its sides and 2 seams.
	got := millimetres(pathsOf(t, blocks(t, scene.Cavalier, 0, vmath.Vec3d{80, 80, 2}, vmath.Vec3d{10, 10, 22}))[visibleLayer])
	if want := 6*80 + 3*2 + 9*10.0; math.Abs(got-want) > 0.1 {
		t.Errorf("%.2f mm of line, want %v", got, want)
	}
}

func TestPiecesOfABoxAreThreeQuadrilaterals(t *testing.T) {
	s := blocks(t, scene.Isometric, 0, vmath.Vec3d{40, 30, 20})
	s.Render.Drawing = scene.DrawingPieces
	paths := pathsOf(t, s)[facesLayer]
	area := clip.Region(paths).Area() / pixelsPerMillimetre / pixelsPerMillimetre
	if len(paths) != 3 || len(slices.Concat(paths...)) != 12 || math.Abs(area-2600/math.Sqrt(3)) > 0.1 {
		t.Errorf("%v enclose %v", paths, area)
	}
}

// Every line of sight that just enters the model must cross a line.
func TestOutlinesHaveNoGaps(t *testing.T) {
	for _, name := range []string{"fandisk.obj", "teapot.obj"} {
		s := model(t, name)
		for view := range scene.ViewBottom + 1 {
			s.Camera.Projection, s.Camera.View = scene.Orthographic, view
			var r Renderer
			sheet, err := r.sheet(s, 640, 480)
			v, _ := newView(&r.shader, scene.DrawFilled)
			if err != nil || v.projectFaces() != nil {
				t.Fatal(err)
			}
			var inked []segment
			for _, m := range sheet.figures[0].marks {
				for _, path := range m.paths {
					for i := 1; i < len(path); i++ {
						inked = append(inked, segment{{path[i-1][0], path[i-1][1]}, {path[i][0], path[i][1]}})
					}
				}
			}
			for _, p := range leftAndRightEdges(v.faces) {
				if !slices.ContainsFunc(inked, func(s segment) bool { return distanceTo(&s, p) < thick/2 }) {
					t.Fatalf("%s, view %d: no ink at %v", name, view, p)
				}
			}
		}
	}
}

func leftAndRightEdges(faces []face) (points []vmath.Vec3d) {
	rows := map[float64][2]float64{}
	for _, f := range faces {
		for y := math.Ceil(f.bounds().Min[1]); y < f.bounds().Max[1]; y++ {
			left, right := extentInBand(f.corners[:], y-1e-6, y+1e-6)
			if row, known := rows[y]; known {
				left, right = min(left, row[0]), max(right, row[1])
			}
			rows[y] = [2]float64{left, right}
		}
	}
	for y, row := range rows {
		points = append(points, vmath.Vec3d{row[0], y}, vmath.Vec3d{row[1], y})
	}
	return points
}

func TestTheSheetIsWellFormedAndToScale(t *testing.T) {
	var file struct {
		Width  string `xml:"width,attr"`
		Layers []struct {
			ID   string   `xml:"id,attr"`
			Text []string `xml:"text"`
		} `xml:"g"`
	}
	s := blocks(t, scene.Orthographic, scene.ViewFront, vmath.Vec3d{107, 30, 20})
	if err := xml.Unmarshal(svg(t, s, 640, 480), &file); err != nil || !strings.HasPrefix(file.Width, "127.") || !strings.HasSuffix(file.Width, "mm") {
		t.Errorf("107 mm and two margins made a page of %s: %v", file.Width, err)
	}
	s.Layout.Compare, s.Layout.Variants, s.Render.PaperScale, file.Layers = `part=<a>&,"b"`, []*scene.Scene{s, s}, nil, nil
	if err := xml.Unmarshal(svg(t, s, 640, 480), &file); err != nil {
		t.Fatal(err)
	}
	if labels := file.Layers[len(file.Layers)-1]; labels.ID != "labels" || !slices.Equal(labels.Text, []string{"part: <a>&", `part: "b"`}) {
		t.Errorf("got %v", file.Layers)
	}
}

func TestWhatCannotBeDrawnIsReported(t *testing.T) {
	var r Renderer
	s := blocks(t, scene.Perspective, 0, vmath.Vec3d{40, 30, 20})
	for _, c := range []struct {
		projection scene.Projection
		scale      float64
		want       string
	}{{scene.Perspective, 1, "perspective"}, {scene.Isometric, 1e9, "smaller"}, {scene.Isometric, 1e-9, "larger"}} {
		s.Camera.Projection, s.Render.PaperScale = c.projection, &c.scale
		if err := r.WriteSVG(io.Discard, s, 64, 48); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: got %v", c, err)
		}
	}
	s.Render.PaperScale = nil
	if err := r.WriteSVG(io.Discard, s, 64, 48); err != nil || len(r.Warnings()) > 0 {
		t.Errorf("by default: %v, %v", err, r.Warnings())
	}
	s.Render.Shadows = scene.ShadowsVolume
	if err := r.WriteSVG(io.Discard, s, 64, 48); err != nil || !slices.Equal(r.Warnings(), []string{"a drawing has no shadows"}) {
		t.Errorf("with shadows: %v, %v", err, r.Warnings())
	}
	for drawing := range scene.DrawingPieces + 1 {
		empty := scene.New()
		empty.Render.Drawing = drawing
		if err := xml.Unmarshal(svg(t, empty, 64, 48), new(struct{})); err != nil {
			t.Errorf("an empty scene: %v", err)
		}
	}
}

func TestFandiskIsSmallAndTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	s := model(t, "fandisk.obj")
	s.Render.HiddenLines = scene.HiddenDashed
	for s.Render.Drawing = range scene.DrawingPieces + 1 {
		runtime.GOMAXPROCS(1)
		first := svg(t, s, 1280, 720)
		runtime.GOMAXPROCS(7)
		if same := bytes.Equal(first, svg(t, s, 1280, 720)); !same || len(first) > 300_000 {
			t.Errorf("drawing %d: %d bytes; the same again: %v", s.Render.Drawing, len(first), same)
		}
	}
}

func BenchmarkBunny(b *testing.B) {
	s := model(b, "stanford-bunny.obj")
	for drawing, name := range s.Render.Drawing.Names() {
		s.Render.Drawing = scene.Drawing(drawing)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				svg(b, s, 1280, 720)
			}
		})
	}
}

func TestWhiteLinesAreInkedOnWhitePaper(t *testing.T) {
	result, err := load.File(testkit.Write(t, t.TempDir(), "a.yaml", `
nodes: [{shape: {type: circle}, material: {shading: unlit, diffuse: 1}}]`), load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := new(Renderer).sheet(result.Scene, 64, 48)
	if err != nil {
		t.Fatal(err)
	}
	f := sheet.figures[0]
	if !slices.ContainsFunc(f.marks, func(m mark) bool { return m.layer == linesLayer && len(m.paths) > 0 && m.stroke == f.ink }) {
		t.Errorf("no line is in ink: %v", f.marks)
	}
}
