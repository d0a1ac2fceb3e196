// Package desktop runs a program on an X server of its own, and works it as a user would.
package desktop

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/gnomon/gnomon/internal/testkit"
)

const (
	// patience bounds each wait. Only a failing test spends it.
	patience = 30 * time.Second
	poll     = 10 * time.Millisecond
)

// Desktop is an Xvfb server with no window manager, which lasts as long as the test.
type Desktop struct {
	t       testing.TB
	display string
	// screenFile is the server's own framebuffer, as an XWD image.
	screenFile string
}

// Start starts a server, or skips the test if the tools are missing.
func Start(t testing.TB) *Desktop {
	t.Helper()
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil {
			testkit.Skip(t, tool+" is missing; on Debian: apt install xvfb xdotool")
		}
	}
	dir := t.TempDir()
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1024x768x24", "-fbdir", dir,
		"-nolisten", "tcp", "-nocursor", "-noreset")
	announcements, err := server.StdoutPipe()
	check(t, err)
	check(t, server.Start())
	t.Cleanup(func() {
		_ = server.Process.Signal(syscall.SIGTERM) // not Kill, which would leave its socket behind
		_ = server.Wait()
	})
	number, err := bufio.NewReader(announcements).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	return &Desktop{t, ":" + strings.TrimSpace(number), filepath.Join(dir, "Xvfb_screen0")}
}

// Enter makes the test's own process open its windows here.
func (d *Desktop) Enter() { d.t.Setenv("DISPLAY", d.display) }

func (d *Desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env = append(os.Environ(), "DISPLAY="+d.display, "LC_ALL=C.UTF-8", "XDG_CONFIG_HOME="+os.DevNull)
	return command
}

// Do runs xdotool with the words of a script, and returns what it prints.
func (d *Desktop) Do(script string) string {
	d.t.Helper()
	printed, err := d.command("xdotool", strings.Fields(script)...).CombinedOutput()
	if err != nil {
		d.t.Fatalf("xdotool %s: %v: %s", script, err, printed)
	}
	return strings.TrimSpace(string(printed))
}

// Window waits for a visible window of a class, and returns its ID.
func (d *Desktop) Window(class string) (id string) {
	d.t.Helper()
	d.Until("a window opens", func() bool {
		printed, err := d.command("xdotool", "search", "--onlyvisible", "--class", class).Output()
		id = strings.TrimSpace(string(printed))
		return err == nil
	})
	return id
}

// Until waits for a condition, and fails the test if it does not come.
func (d *Desktop) Until(what string, holds func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(poll) {
		if time.Now().After(deadline) {
			d.t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
