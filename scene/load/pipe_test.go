//go:build unix

package load

import (
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func TestPipesAreNeverRead(t *testing.T) {
	dir := t.TempDir()
	if err := syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := File(filepath.Join(dir, "pipe"), Options{}); err == nil || !strings.Contains(err.Error(), "is a device, pipe") {
		t.Errorf("got %v", err)
	}
	if result := mustLoad(t, testkit.Write(t, dir, "a.obj", "mtllib pipe/a.mtl pipe\n"+triangleOBJ+"f 1 2 3\n")); len(result.Warnings) != 1 {
		t.Errorf("warnings %q", result.Warnings)
	}
}
