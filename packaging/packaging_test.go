//go:build cgo && linux

package packaging

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/picture"
)

const triangle = "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n" +
	"element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n"

// shell runs a script in dir, with no display, and returns what it printed.
func shell(t *testing.T, dir, script string, args ...string) string {
	t.Helper()
	command := exec.Command("sh", append([]string{"-ec", script, "sh"}, args...)...)
	command.Dir, command.Env = dir, append(os.Environ(), "DISPLAY=", "MAKEFLAGS=")
	said, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", script, err, said)
	}
	return string(said)
}

func TestEachWayToInstallRunsWithoutTheCheckout(t *testing.T) {
	dir := t.TempDir()
	// The clone is of the files as they are now, committed or not.
	shell(t, dir, `git init -q --bare -b main origin.git
		git --git-dir=origin.git --work-tree="$1" add -A
		git --git-dir=origin.git --work-tree="$1" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qnm test
		git clone -q "file://$PWD/origin.git" clone
		GOBIN="$PWD/go/bin" go -C clone install ./cmd/viewer
		make -C clone install dist PREFIX="$PWD/made here"
		dpkg-deb -x clone/dist/*.deb deb
		dpkg-deb -f clone/dist/*.deb Depends | grep libegl1
		tar -xzf clone/dist/*.tar.gz
		gnomon/install unpacked
		rm -rf clone`, testkit.Root())
	for _, prefix := range []string{"go", "made here", "deb/usr", "gnomon", "unpacked"} {
		said := shell(t, dir, `"$1/bin/viewer" --version; "$1/bin/viewer" render demo:textures --size 64x48 -o demo.png --no-config`, prefix)
		if !regexp.MustCompile(`^Gnomon v0\.0\.0-\d{14}-[0-9a-f]{12} .* with OpenGL\n$`).MatchString(said) || picture.Outline(picture.Read(t, filepath.Join(dir, "demo.png"))).Empty() {
			t.Errorf("%s draws nothing, or says %q", prefix, said)
		}
	}
	testkit.Write(t, dir, "a model.ply", triangle)
	for _, prefix := range []string{"made here", "unpacked"} {
		checkDesktop(t, dir, prefix)
	}
	if left := shell(t, dir, `gnomon/install --remove unpacked; find unpacked -type f -path '*gnomon*' -o -type f -name '*viewer*'`); left != "" {
		t.Errorf("removing left %s", left)
	}
}

func checkDesktop(t *testing.T, dir, prefix string) {
	shell(t, dir, `desktop-file-validate "$1/share/applications/gnomon.desktop"
		grep -x '50:application/vnd.ply:\*.ply' "$1/share/mime/globs2"
		grep 'model/stl=gnomon.desktop' "$1/share/applications/mimeinfo.cache"
		rsvg-convert "$1/share/icons/hicolor/scalable/apps/gnomon.svg" -o icon.png
		bash -n "$1/share/bash-completion/completions/viewer"
		"$1/bin/viewer" __complete render --shadows '' | grep -x volume`, prefix)
	if page := shell(t, dir, `gzip -dc "$1/share/man/man1/viewer.1.gz" | groff -man -Tutf8 -ww -P-cbou`, prefix); !strings.HasPrefix(strings.TrimSpace(page), "VIEWER(1)") || !strings.Contains(page, "--skip-existing") {
		t.Errorf("the manual page begins %.300s", page)
	}
	_, line, _ := strings.Cut(shell(t, dir, `grep ^Exec= "$1/share/thumbnailers/gnomon.thumbnailer"`, prefix), "=")
	shell(t, dir, strings.NewReplacer("%i", "'a model.ply'", "%o", ".thumbnail", "%s", "96").Replace(line))
	if img := picture.Read(t, filepath.Join(dir, ".thumbnail")); img.Rect.Dx() != 96 || img.NRGBAAt(0, 0).A != 0 || picture.Outline(img).Dy() < 48 {
		t.Errorf("the thumbnail is %v, and shows %v", img.Rect, picture.Outline(img))
	}
}
