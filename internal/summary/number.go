package summary

import (
	"fmt"
	"math"
	"strconv"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Point spells p to a millionth of the size of a scene, which is what 32-bit vertices can hold.
func Point(p vmath.Vec3d, scene vmath.Box) string {
	return fmt.Sprintf("(%s, %s, %s)", Number(p[0], scene), Number(p[1], scene), Number(p[2], scene))
}

// Number spells a coordinate or length as Point does.
func Number(v float64, scene vmath.Box) string {
	decimals := 6
	if size := scene.Size().Len(); size > 0 && !scene.Empty() {
		decimals = max(0, 6-int(math.Ceil(math.Log10(size))))
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'f', decimals, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64) // adding 0 turns -0 into 0
}
