//go:build cgo && linux

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
)

// reader stands for someone who follows the manual, in a folder that has the files it names.
type reader struct {
	*testing.T
	viewer, dir string
}

func TestEverythingInTheManualRuns(t *testing.T) {
	texts, err := pages(testkit.Root())
	if err != nil {
		t.Fatal(err)
	}
	viewer := testkit.Build(t, "cmd/viewer")
	for page, text := range texts {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			r := reader{t, viewer, t.TempDir()}
			if err := os.CopyFS(r.dir, os.DirFS("testdata")); err != nil {
				t.Fatal(err)
			}
			for _, block := range regexp.MustCompile("(?s)```(\\w*)\n(.*?)```").FindAllStringSubmatch(text, -1) {
				r.try(block[1], block[2])
			}
			for _, p := range picturesIn(page, text) {
				p.args = append(p.args, "--size=160x120", "--samples=1")
				if err := p.draw(viewer, filepath.Join(r.dir, filepath.Base(p.path))); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

func (r reader) try(language, text string) {
	switch language {
	case "sh":
		for line := range strings.Lines(text) {
			command, _, _ := strings.Cut(line, "  #")
			r.run(strings.TrimSpace(command))
		}
	case "yaml":
		r.tryYAML(text)
	case "go":
		r.findInCode(text)
	default:
		r.Errorf("a block in the language %q cannot be tried", language)
	}
}

func (r reader) run(line string) {
	words := strings.Fields(line)
	switch {
	case words[0] == "make": // CI and the packaging's tests run these
		r.shell(`make -n -C "$ROOT"` + strings.TrimPrefix(line, "make"))
	case words[0] == "viewer" && filepath.Ext(words[1]) != "":
		screen := desktop.Start(r.T)
		program := screen.Launch(r.viewer, append([]string{filepath.Join(r.dir, words[1]), "--size=160x120", "--screenshot-dir", r.dir}, words[2:]...)...)
		screen.Do("mousemove --window " + screen.Window("Gnomon") + " 5 5 key F12")
		screen.Until("it has drawn the file", func() bool { return strings.Contains(program.Stderr(), "Saved") })
	default:
		r.shell(line)
	}
}

// shell wants success with no warning. The config file in testdata keeps the pictures small.
func (r reader) shell(line string) {
	command, stderr := exec.Command("bash", "-o", "pipefail", "-c", line), new(strings.Builder)
	command.Dir, command.Stderr = r.dir, stderr
	command.Env = append(os.Environ(), "PATH="+filepath.Dir(r.viewer)+":"+os.Getenv("PATH"), "XDG_CONFIG_HOME="+r.dir, "ROOT="+testkit.Root(), "MAKEFLAGS=")
	if err := command.Run(); err != nil || strings.Contains(stderr.String(), "viewer:") {
		r.Errorf("%s: %v\n%s", line, err, stderr)
	}
}

// tryYAML puts a fragment where it belongs.
func (r reader) tryYAML(text string) {
	switch {
	case strings.HasPrefix(text, "# config.yaml"):
		testkit.Write(r, r.dir, "own/gnomon/config.yaml", text)
		r.shell(`XDG_CONFIG_HOME="$PWD/own" viewer render part.stl -o configured.png --size 64x48`)
		return
	case strings.HasPrefix(text, "shape:"):
		text = "nodes:\n- " + strings.ReplaceAll(text, "\n", "\n  ")
	case strings.HasPrefix(text, "- "):
		text = "canvas:\n" + text
	}
	testkit.Write(r, r.dir, "scene.yaml", text)
	r.shell("viewer render scene.yaml -o scene.png")
}

func (r reader) findInCode(text string) {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	for _, path := range []string{"examples/png/main.go", "examples/window/main.go", "scene/shape/example_test.go", "renderer/vector/example_test.go"} {
		if code, _ := os.ReadFile(filepath.Join(testkit.Root(), path)); strings.Contains(squeeze(string(code)), squeeze(text)) {
			return
		}
	}
	r.Errorf("this is in no compiled example:\n%s", text)
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	texts, err := pages(testkit.Root())
	if err != nil {
		t.Fatal(err)
	}
	anchor := func(heading string) string {
		return strings.ReplaceAll(regexp.MustCompile(`[^\pL\d _-]`).ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
	}
	for page, text := range texts {
		for _, link := range regexp.MustCompile(`\]\(([^#) ]*)(?:#([^)]+))?[) ]`).FindAllStringSubmatch(text, -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			_, err := os.Stat(target)
			found := link[2] == ""
			for _, heading := range regexp.MustCompile(`(?m)^#+ (.+)`).FindAllStringSubmatch(texts[target], -1) {
				found = found || anchor(heading[1]) == link[2]
			}
			if err != nil || !found {
				t.Errorf("%s: %s#%s leads nowhere", page, link[1], link[2])
			}
		}
	}
}
