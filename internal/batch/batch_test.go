package batch

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/export"
)

func TestListsAreReadAsProgramsWriteThem(t *testing.T) {
	for name, text := range map[string]string{
		"lines":   "a b.stl\nç.obj\n",
		"Windows": "\xef\xbb\xbfa b.stl\r\n \r\nç.obj",
		"UTF-16":  "\xff\xfea\x00 \x00b\x00.\x00s\x00t\x00l\x00\r\x00\n\x00\xe7\x00.\x00o\x00b\x00j\x00",
		"print0":  "a b.stl\x00ç.obj\x00",
	} {
		if got, err := readList(strings.NewReader(text)); err != nil || !slices.Equal(got, []string{"a b.stl", "ç.obj"}) {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

func TestOutputsStayInTheirFolder(t *testing.T) {
	job := export.NewJob()
	job.Pattern = "out/{dir}/{name}+{ext}.png"
	for path, want := range map[string]string{
		"gears/spur.STL.gz": "out/gears/spur+STL.png", "../../up.v2.obj": "out/up.v2+obj.png", "/abs/bare": "out/abs/bare+.png",
		"...obj": "out/...obj+.png", "demo:fog": "out/fog+.png",
	} {
		sources, _ := Sources([]string{path}, nil)
		if tasks, err := Plan(sources, job); err != nil || filepath.ToSlash(filepath.Clean(tasks[0].FirstPath())) != want {
			t.Errorf("%s: got %v, %v; want %s", path, tasks, err, want)
		}
	}
}
