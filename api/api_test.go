//go:build cgo

package api

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

const module = "github.com/gnomon/gnomon/"

func TestExportedNamesAreThosePromised(t *testing.T) {
	var lines []string
	for _, pkg := range publicPackages(t) {
		for _, name := range pkg.Scope().Names() {
			if object := pkg.Scope().Lookup(name); object.Exported() {
				for _, line := range describe(object) {
					lines = append(lines, strings.TrimPrefix(pkg.Path(), module)+": "+line)
				}
			}
		}
	}
	for _, line := range lines {
		if strings.Contains(line, "internal/") {
			t.Errorf("an internal type shows through: %s", line)
		}
	}
	testkit.Promises(t, "go.txt", lines)
}

func publicPackages(t *testing.T) (packages []*types.Package) {
	listed, err := exec.Command("go", "list", "-export", "-f", "{{.ImportPath}} {{.Name}} {{.Export}}", module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listed)) {
		words := strings.SplitN(strings.TrimSpace(line), " ", 3)
		if words[1] == "main" || strings.Contains(words[0], "/internal/") {
			continue
		}
		pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", func(string) (io.ReadCloser, error) { return os.Open(words[2]) }).Import(words[0])
		if err != nil {
			t.Fatal(err)
		}
		packages = append(packages, pkg)
	}
	return packages
}

// describe gives a line to each thing that a caller can depend on.
func describe(object types.Object) []string {
	qualify := func(pkg *types.Package) string {
		if pkg == object.Pkg() {
			return ""
		}
		return strings.TrimPrefix(pkg.Path(), module)
	}
	if constant, ok := object.(*types.Const); ok {
		return []string{types.ObjectString(object, qualify) + " = " + constant.Val().String()}
	}
	if _, isType := object.(*types.TypeName); !isType {
		return []string{types.ObjectString(object, qualify)}
	}
	lines := []string{types.ObjectString(object, qualify)}
	named, ok := object.Type().(*types.Named)
	if !ok {
		return lines
	}
	if structure, ok := named.Underlying().(*types.Struct); ok {
		lines = []string{"type " + object.Name() + " struct"}
		for field := range structure.Fields() {
			if field.Exported() {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", object.Name(), field.Name(), types.TypeString(field.Type(), qualify)))
			}
		}
	}
	for method := range named.Methods() {
		if method.Exported() {
			lines = append(lines, types.ObjectString(method, qualify))
		}
	}
	return lines
}
