package pattern

import "math"

// fractal sums octaves of noise about ½ (Mandelbrot's fractional Brownian motion).
func fractal(u, v float64, cells, octaves int, seed uint32) float64 {
	sum, strength := 0.5, 0.8
	for octave := range octaves {
		sum += strength * perlin(u, v, cells<<octave, seed+uint32(octave))
		strength /= 2
	}
	return sum
}

// perlin is gradient noise (Perlin 2002) on a lattice that repeats over the unit square.
func perlin(u, v float64, cells int, seed uint32) float64 {
	x, y := u*float64(cells), v*float64(cells)
	column, row := int(x), int(y)
	corner := func(right, up int) float64 {
		bits := hash(hash(hash(seed)+uint32((column+right)%cells)) + uint32((row+up)%cells))
		gx, gy := float64(int16(bits)), float64(int16(bits>>16))+0.5
		return (gx*(x-float64(column+right)) + gy*(y-float64(row+up))) / math.Sqrt(gx*gx+gy*gy)
	}
	across, up := fade(x-float64(column)), fade(y-float64(row))
	return (1-up)*((1-across)*corner(0, 0)+across*corner(1, 0)) + up*((1-across)*corner(0, 1)+across*corner(1, 1))
}

func fade(t float64) float64 { return t * t * t * (10 + t*(6*t-15)) }

// hash is the finaliser of MurmurHash3.
func hash(h uint32) uint32 {
	h = (h ^ h>>16) * 0x85ebca6b
	h = (h ^ h>>13) * 0xc2b2ae35
	return h ^ h>>16
}
