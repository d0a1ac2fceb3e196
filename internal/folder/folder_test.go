package folder

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func TestListIsInNaturalOrder(t *testing.T) {
	dir := t.TempDir()
	var want []string
	for _, name := range []string{"0.obj", "a.ply.gz", "a2.STL", "A003.obj", "a10.obj", "a10b.yaml", "a99999999999999999999.obj", "B.glb"} {
		want = append(want, testkit.Write(t, dir, name, ""))
	}
	for _, other := range []string{".hidden.obj", "a.mtl", "inner.obj/readme"} {
		testkit.Write(t, dir, other, "")
	}
	if got, err := List(dir); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
	for _, bad := range []string{"inner.obj", "absent"} {
		if _, err := List(filepath.Join(dir, bad)); err == nil {
			t.Errorf("%s gave no error", bad)
		}
	}
}
