package visibility

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func sorts() map[string]func([]Triangle) (Order, error) {
	return map[string]func([]Triangle) (Order, error){"painter": Painter, "bsp": BSP}
}

// topmost is the source of the last polygon over a point.
func topmost(polygons []Polygon, x, y float64) int32 {
	for _, p := range slices.Backward(polygons) {
		for i := 2; i < len(p.Points); i++ {
			if _, _, _, inside := weights(p.Points[0], p.Points[i-1], p.Points[i], x, y); inside {
				return p.Source
			}
		}
	}
	return -1
}

func TestOrdersShowWhatBruteForceShows(t *testing.T) {
	for method, sort := range sorts() {
		for name, triangles := range cases() {
			order, err := sort(triangles)
			if err != nil {
				t.Fatal(method, name, err)
			}
			for y := 0.37; y < height; y += 2 {
				for x := 0.41; x < width; x += 2 {
					if got, want := topmost(order.Polygons, x, y), bruteForce(triangles, x, y); got != want {
						t.Fatalf("%s, %s: triangle %d is on top at %g,%g, want %d", method, name, got, x, y, want)
					}
				}
			}
		}
	}
}

func TestPiecesAddUpToTheirTriangles(t *testing.T) {
	triangles := scatter(5, 80, 70)
	for method, sort := range sorts() {
		order, _ := sort(triangles)
		covered := make([]float64, len(triangles))
		for _, p := range order.Polygons {
			covered[p.Source] += area(p.Points)
		}
		for i := range triangles {
			if want := area(triangles[i][:]); math.Abs(covered[i]-want) > 1e-4 {
				t.Errorf("%s: the pieces of triangle %d cover %g, want %g", method, i, covered[i], want)
			}
		}
		if len(order.Polygons) != len(triangles)+order.Splits {
			t.Errorf("%s: %d splits made %d polygons of %d", method, order.Splits, len(order.Polygons), len(triangles))
		}
	}
}

func TestPainterSplitsOnlyWhenItMust(t *testing.T) {
	if order, _ := Painter(pinwheel()); order.Splits != 1 {
		t.Errorf("a cycle of three took %d splits, want 1", order.Splits)
	}
	if order, _ := Painter(pinwheel()[:2]); order.Splits != 0 {
		t.Errorf("two blades took %d splits, want none", order.Splits)
	}
}

func TestOrdersAreTheSameEveryTime(t *testing.T) {
	triangles := torus(40)
	for method, sort := range sorts() {
		first, _ := sort(triangles)
		if second, _ := sort(triangles); !reflect.DeepEqual(first, second) {
			t.Errorf("%s gave two orders", method)
		}
	}
}

func TestTooManyTrianglesAreRefused(t *testing.T) {
	triangles := make([]Triangle, MaxSorted+1)
	for method, sort := range sorts() {
		_, err := sort(triangles)
		if limit, ok := errors.AsType[*LimitError](err); !ok || limit.Limit != MaxSorted {
			t.Errorf("%s: got %v, want the limit", method, err)
		}
	}
}

func TestPainterForeseesATangle(t *testing.T) {
	for want, triangles := range map[string][]Triangle{"intersections": scatter(6, 3000, 120), "overlapping pairs": flattened(scatter(7, 12_000, 200))} {
		if _, err := Painter(triangles); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("got %v, want the limit on %s", err, want)
		}
	}
}

func BenchmarkOrder(b *testing.B) {
	for name, triangles := range map[string][]Triangle{"torus": torus(57), "tangle": scatter(1, 500, 60)} {
		for method, sort := range sorts() {
			b.Run(name+"/"+method, func(b *testing.B) {
				var order Order
				for b.Loop() {
					order, _ = sort(triangles)
				}
				b.ReportMetric(float64(order.Splits), "splits")
				b.ReportMetric(float64(order.Tests), "tests")
			})
		}
	}
}
