// Package testkit holds what the tests of several packages share.
package testkit

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Root returns the project's folder.
func Root() string {
	dir, _ := os.Getwd()
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
	}
	return dir
}

// Skip skips a test that cannot run here, saying why. In CI it fails instead.
func Skip(t testing.TB, why string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal(why)
	}
	t.Skip(why)
}

// Model returns the path of a public model, which lives outside the repository.
func Model(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(Root(), "..", "shared", "models", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		Skip(t, "the public models are not beside the project: "+err.Error())
	}
	return path
}

// Write makes a file, and the folders that lead to it, and returns its path.
func Write(t testing.TB, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// Build compiles one of the project's commands, and returns its path.
func Build(t testing.TB, command string) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), filepath.Base(command))
	if said, err := exec.Command("go", "-C", Root(), "build", "-buildvcs=false", "-o", binary, "./"+command).CombinedOutput(); err != nil {
		t.Fatalf("go build: %v: %s", err, said)
	}
	return binary
}
