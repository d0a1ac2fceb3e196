package canvas

import (
	"image"
	"image/color"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/scene"
)

// tally counts how often each pixel is drawn.
type tally map[image.Point]int

func (t tally) plot(x, y int) { t[image.Pt(x, y)]++ }

func (t tally) paint(y, left, right int) {
	for x := left; x < right; x++ {
		t.plot(x, y)
	}
}

func (t tally) has(x, y int) bool { return t[image.Pt(x, y)] > 0 }

func everywhere() image.Rectangle { return image.Rect(-100, -100, 100, 100) }

func pixelsOf(algorithm scene.LineAlgorithm, a, b image.Point, window image.Rectangle) (pixels []image.Point) {
	Line(algorithm, a, b, window, func(x, y, _ int) { pixels = append(pixels, image.Pt(x, y)) })
	return pixels
}

func TestTextbookLines(t *testing.T) {
	for _, algorithm := range []scene.LineAlgorithm{scene.LineBresenham, scene.LineDDA} {
		var want []image.Point
		for i, y := range []int{20, 21, 22, 22, 23, 24, 25, 26, 26, 27, 28} {
			want = append(want, image.Pt(10+i, y))
		}
		if got := pixelsOf(algorithm, image.Pt(10, 20), image.Pt(20, 28), everywhere()); !slices.Equal(got, want) {
			t.Errorf("algorithm %d: got %v", algorithm, got)
		}
		if got := pixelsOf(algorithm, image.Pt(5, 5), image.Pt(1, 15), everywhere()); len(got) != 11 {
			t.Errorf("algorithm %d: got %d pixels, want 11", algorithm, len(got))
		}
	}
}

func TestLinesKeepWithinHalfAPixelAndAreNotMovedByClipping(t *testing.T) {
	random, window := rand.New(rand.NewPCG(1, 1)), image.Rect(-7, -3, 12, 9)
	point := func() image.Point { return image.Pt(random.IntN(61)-30, random.IntN(61)-30) }
	for trial := range 4000 {
		algorithm, a, b := scene.LineAlgorithm(trial%2), point(), point()
		whole := pixelsOf(algorithm, a, b, everywhere())
		if whole[0] != a || whole[len(whole)-1] != b || len(whole) != Steps(a, b)+1 {
			t.Fatalf("%v to %v: got %v", a, b, whole)
		}
		for _, p := range whole {
			if off := (p.X-a.X)*(b.Y-a.Y) - (p.Y-a.Y)*(b.X-a.X); 2*max(off, -off) > Steps(a, b) {
				t.Fatalf("%v to %v: %v is too far off", a, b, p)
			}
		}
		want := slices.DeleteFunc(whole, func(p image.Point) bool { return !p.In(window) })
		if got := pixelsOf(algorithm, a, b, window); !slices.Equal(got, want) {
			t.Fatalf("%v to %v: clipped to %v, want %v", a, b, got, want)
		}
	}
}

func TestFarOffFiguresStillChooseTheRightPixels(t *testing.T) {
	const far = 100_000_000
	window := image.Rect(0, 0, 4, 4)
	for _, algorithm := range []scene.LineAlgorithm{scene.LineBresenham, scene.LineDDA} {
		if got := pixelsOf(algorithm, image.Pt(-far, -far), image.Pt(far, far), window); !slices.Equal(got, []image.Point{{0, 0}, {1, 1}, {2, 2}, {3, 3}}) {
			t.Errorf("algorithm %d: got %v", algorithm, got)
		}
	}
	row, round, oval, filled := tally{}, tally{}, tally{}, tally{}
	row.paint(2, 0, 4)
	circle(image.Pt(0, far), far-2, window, round.plot)
	ellipse([2]float64{0, far}, [2]float64{far, far - 2}, 0, window, oval.plot)
	fillPolygon(enclosed([][2]float64{{-far, -far}, {far, -far}, {0, far}}), window, filled.paint)
	if !slices.Equal(sorted(round), sorted(row)) || !slices.Equal(sorted(oval), sorted(row)) || len(filled) != 16 {
		t.Errorf("circle %v, ellipse %v, polygon %v", round, oval, filled)
	}
}

func sorted(t tally) []image.Point {
	return slices.SortedFunc(maps.Keys(t), func(a, b image.Point) int { return (a.Y-b.Y)*1000 + a.X - b.X })
}

func TestCirclesTakeTheNearestPixels(t *testing.T) {
	window := image.Rect(3, -40, 30, -2)
	for radius := 1; radius < 60; radius++ {
		want, got, clipped := tally{}, tally{}, tally{}
		for y := -radius; y <= radius; y++ {
			for x := -radius; x <= radius; x++ {
				short, long := min(x*x, y*y), max(x, -x, y, -y)
				if float64(long) == math.Round(math.Sqrt(float64(radius*radius-short))) {
					want.plot(x, y)
				}
			}
		}
		circle(image.Point{}, radius, everywhere(), got.plot)
		circle(image.Point{}, radius, window, clipped.plot)
		if !slices.Equal(sorted(got), sorted(want)) {
			t.Fatalf("radius %d: got %v", radius, sorted(got))
		}
		maps.DeleteFunc(want, func(p image.Point, _ int) bool { return !p.In(window) })
		if !slices.Equal(sorted(clipped), sorted(want)) {
			t.Fatalf("radius %d, clipped: got %v", radius, sorted(clipped))
		}
	}
}

func TestEllipsesAreCloseAndHoldAFill(t *testing.T) {
	random, window := rand.New(rand.NewPCG(2, 2)), image.Rect(-25, -25, 25, 25)
	for range 40 {
		a, b, angle := 2+18*random.Float64(), 2+18*random.Float64(), 360*random.Float64()
		outline, near, filled := tally{}, tally{}, tally{}
		ellipse([2]float64{}, [2]float64{a, b}, angle, window, outline.plot)
		sin, cos := math.Sincos(angle * math.Pi / 180)
		for turn := 0.0; turn < 2*math.Pi; turn += 0.002 {
			u, v := a*math.Cos(turn), b*math.Sin(turn)
			for i := range 4 { // the margin covers the gaps between these samples
				near.plot(round(u*cos-v*sin+0.06*float64(i%2)-0.03), round(u*sin+v*cos+0.06*float64(i/2)-0.03))
			}
		}
		for p := range outline {
			if !near.has(p.X, p.Y) {
				t.Fatalf("%g by %g at %g: the curve misses %v", a, b, angle, p)
			}
		}
		seedFill(image.Point{}, false, window, func(x, y int) bool { return !outline.has(x, y) }, filled.paint)
		if area := math.Pi * a * b; float64(len(filled)) > area || float64(len(filled)+len(outline)) < area {
			t.Fatalf("%g by %g at %g: %d pixels inside, for an area of %g", a, b, angle, len(filled), area)
		}
	}
}

func TestTrianglesThatShareEdgesDrawEachPixelOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for trial := range 200 {
		hub := [2]float64{float64(1 + random.IntN(19)), float64(1 + random.IntN(19))}
		hub[0] += float64(trial%2) * random.Float64()
		drawn, want := tally{}, tally{}
		eachSide([][2]float64{{0, 0}, {20, 0}, {20, 20}, {0, 20}}, true, func(a, b [2]float64) {
			fillPolygon(enclosed([][2]float64{a, b, hub}), everywhere(), drawn.paint)
		})
		for y := range 20 {
			want.paint(y, 0, 20)
		}
		if !maps.Equal(drawn, want) {
			t.Fatalf("the fan about %v has gaps or overlaps", hub)
		}
	}
}

func TestPolygonsFollowTheEvenOddRule(t *testing.T) {
	random, window := rand.New(rand.NewPCG(4, 4)), image.Rect(0, 0, 20, 20)
	for range 100 {
		points := make([][2]float64, 3+random.IntN(7))
		for i := range points {
			points[i] = [2]float64{30*random.Float64() - 5, 30*random.Float64() - 5}
		}
		got, want := tally{}, tally{}
		fillPolygon(enclosed(points), window, got.paint)
		for i := range 400 {
			x, y, inside := float64(i%20), float64(i/20), false
			eachSide(points, true, func(a, b [2]float64) { // a ray down the column
				inside = inside != ((a[0] < x) != (b[0] < x) && a[1]+(x-a[0])*(b[1]-a[1])/(b[0]-a[0]) > y)
			})
			if inside {
				want.plot(i%20, i/20)
			}
		}
		if !maps.Equal(got, want) {
			t.Fatalf("%v is filled wrongly", points)
		}
	}
}

func TestSeedFillReachesWhatAFloodDoes(t *testing.T) {
	random, window := rand.New(rand.NewPCG(5, 5)), image.Rect(-8, -8, 12, 12)
	for trial := range 200 {
		walls, got, want, diagonally := tally{}, tally{}, tally{}, trial%2 == 0
		for range 220 {
			walls.plot(random.IntN(20)-8, random.IntN(20)-8)
		}
		var flood func(x, y int)
		flood = func(x, y int) {
			if !image.Pt(x, y).In(window) || walls.has(x, y) || want.has(x, y) {
				return
			}
			want.plot(x, y)
			for i := range 9 {
				if diagonally || i%2 == 1 {
					flood(x+i%3-1, y+i/3-1)
				}
			}
		}
		flood(0, 0)
		seedFill(image.Point{}, diagonally, window, func(x, y int) bool { return !walls.has(x, y) }, got.paint)
		if !maps.Equal(got, want) {
			t.Fatalf("trial %d: filled %d pixels, want %d", trial, len(got), len(want))
		}
	}
}

// sketch draws figures on a blank picture and spells it: r for red, b for blue, and rows parted by bars.
func sketch(width, height int, figures ...scene.Figure) string {
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	Draw(img, figures, &scene.Settings{})
	var text []byte
	for y := range height {
		for x := range width {
			text = append(text, map[color.NRGBA]byte{{}: '.', {255, 0, 0, 255}: 'r', {0, 0, 255, 255}: 'b'}[img.NRGBAAt(x, y)])
		}
		text = append(text, '|')
	}
	return string(text)
}

func figure(kind scene.FigureType, rgb uint32, points ...[2]float64) scene.Figure {
	f := scene.NewFigure(kind)
	f.Color, f.Points = scene.Hex(rgb), points
	return f
}

func TestStipplesPatternsAndBoundaries(t *testing.T) {
	dashed := figure(scene.FigureLine, 0xff0000, [2]float64{-2, 0}, [2]float64{3, 0}, [2]float64{9, 0})
	dashed.Stipple, dashed.StippleFactor = 0b101011, 2
	striped := figure(scene.FigurePolygon, 0x0000ff, [2]float64{0, 0}, [2]float64{10, 0}, [2]float64{10, 2}, [2]float64{0, 2})
	striped.Pattern = [8]uint8{0b10000001, 0b01100000}
	red, blue := figure(scene.FigureLine, 0xff0000, [2]float64{4, 0}, [2]float64{4, 0}), figure(scene.FigureLine, 0x0000ff, [2]float64{2, 0}, [2]float64{2, 0})
	interior, bounded := figure(scene.FigureFill, 0xff0000), figure(scene.FigureFill, 0x0000ff)
	bounded.Boundary = &red.Color
	for want, got := range map[string]string{
		"rr..rr..rr|":            sketch(10, 1, dashed),
		"b......bb.|.bb......b|": sketch(10, 2, striped),
		"rrb.r.|":                sketch(6, 1, red, blue, interior),
		"bbbbr.|":                sketch(6, 1, red, blue, bounded),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
