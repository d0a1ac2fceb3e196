package visibility

import (
	"math"
	"math/rand/v2"

	"github.com/gnomon/gnomon/scene/vmath"
)

const width, height = 96, 72

// scatter is triangles of a size, at random; many pass through each other, and some leave the picture.
func scatter(seed uint64, n int, size float64) []Triangle {
	random := rand.New(rand.NewPCG(seed, 1))
	triangles := make([]Triangle, n)
	for i := range triangles {
		centre := vmath.Vec3d{random.Float64() * width, random.Float64() * height, random.Float64()}
		for k := range 3 {
			offset := vmath.Vec3d{random.Float64() - 0.5, random.Float64() - 0.5, (random.Float64() - 0.5) / width}
			triangles[i][k] = centre.Add(offset.Scale(size))
		}
	}
	return triangles
}

// pinwheel is three blades that do not touch, each with its tip over the root of the next.
func pinwheel() (blades []Triangle) {
	for i := range 3 {
		sin, cos := math.Sincos(0.1 + float64(i)*2*math.Pi/3)
		at := func(x, y, z float64) vmath.Vec3d {
			return vmath.Vec3d{width/2 + x*cos - y*sin, height/2 + x*sin + y*cos, z}
		}
		blades = append(blades, Triangle{at(-30, 4, 0.9), at(-30, 16, 0.9), at(32, 10, 0.1)})
	}
	return blades
}

// torus is a tilted closed mesh of 4·n² triangles.
func torus(n int) (triangles []Triangle) {
	at := func(i, j int) vmath.Vec3d {
		sinU, cosU := math.Sincos(math.Pi * float64(i%(2*n)) / float64(n))
		sinV, cosV := math.Sincos(2 * math.Pi * float64(j%n) / float64(n))
		x, y, z := (28+11*cosV)*cosU, (28+11*cosV)*sinU, 11*sinV
		return vmath.Vec3d{width/2 + x, height/2 + 0.6*y - 0.8*z, 0.5 + (0.8*y+0.6*z)/100}
	}
	for i := range 2 * n {
		for j := range n {
			triangles = append(triangles, Triangle{at(i, j), at(i+1, j), at(i+1, j+1)}, Triangle{at(i, j), at(i+1, j+1), at(i, j+1)})
		}
	}
	return triangles
}

func flattened(triangles []Triangle) []Triangle {
	for i := range triangles {
		for k := range 3 {
			triangles[i][k][2] = 0.5
		}
	}
	return triangles
}

func cases() map[string][]Triangle {
	return map[string][]Triangle{
		"nothing":    nil,
		"cycle":      pinwheel(),
		"torus":      torus(12),
		"small":      scatter(1, 600, 14),
		"tangled":    scatter(2, 60, 90),
		"pierced":    append(torus(8), scatter(3, 6, 200)...),
		"coplanar":   flattened(scatter(4, 40, 50)),
		"degenerate": append(pinwheel(), Triangle{}, Triangle{{1, 1, 0}, {9, 9, 0}, {5, 5, 1}}, Triangle{{math.NaN()}, {9, 0, 0}, {0, math.Inf(1), 0}}),
	}
}

// weights are a point's barycentric coordinates in a triangle's picture.
func weights(a, b, c vmath.Vec3d, x, y float64) (u, v, w float64, inside bool) {
	cross := func(p, q vmath.Vec3d) float64 { return (p[0]-x)*(q[1]-y) - (p[1]-y)*(q[0]-x) }
	u, v, w = cross(b, c), cross(c, a), cross(a, b)
	sum := u + v + w
	u, v, w = u/sum, v/sum, w/sum
	return u, v, w, sum != 0 && u >= 0 && v >= 0 && w >= 0
}

// bruteForce tries every triangle at a point.
func bruteForce(triangles []Triangle, x, y float64) int32 {
	seen, nearest := int32(-1), math.Inf(1)
	for i, t := range triangles {
		u, v, w, inside := weights(t[0], t[1], t[2], x, y)
		if z := u*t[0][2] + v*t[1][2] + w*t[2][2]; inside && z < nearest-1e-12 {
			seen, nearest = int32(i), z
		}
	}
	return seen
}
