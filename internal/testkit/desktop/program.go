package desktop

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// Program is a process on a desktop. It is killed, if need be, when the test ends.
type Program struct {
	desktop    *Desktop
	command    *exec.Cmd
	stderrFile string
	ended      chan struct{}
}

// Launch starts a program.
func (d *Desktop) Launch(path string, args ...string) *Program {
	d.t.Helper()
	p := &Program{d, d.command(path, args...), filepath.Join(d.t.TempDir(), "stderr"), make(chan struct{})}
	stderr, err := os.Create(p.stderrFile)
	check(d.t, err)
	p.command.Stderr = stderr
	check(d.t, p.command.Start())
	check(d.t, stderr.Close())
	go func() {
		_ = p.command.Wait() // Status tells how it ended
		close(p.ended)
	}()
	d.t.Cleanup(func() {
		_ = p.command.Process.Kill()
		<-p.ended
		if d.t.Failed() {
			d.t.Logf("standard error:\n%s", p.Stderr())
		}
	})
	return p
}

// Stderr returns what the program has written there so far.
func (p *Program) Stderr() string {
	text, err := os.ReadFile(p.stderrFile)
	check(p.desktop.t, err)
	return string(text)
}

// Status waits for the program to end and returns its exit status.
func (p *Program) Status() int {
	p.desktop.t.Helper()
	p.desktop.Until("the program ends", func() bool {
		select {
		case <-p.ended:
			return true
		default:
			return false
		}
	})
	return p.command.ProcessState.ExitCode()
}

// Activity counts the processor ticks of all the program's threads and the times
// that its main thread has gone to sleep. It stands still only while nothing runs.
func (p *Program) Activity() int {
	p.desktop.t.Helper()
	stat := p.procFile("stat")
	// utime and stime are fields 14 and 15; the name, which may hold spaces, is field 2.
	counts := strings.Fields(stat[strings.LastIndexByte(stat, ')')+1:])[11:13]
	_, switches, _ := strings.Cut(p.procFile("status"), "\nvoluntary_ctxt_switches:")
	sum := 0
	for _, count := range append(counts, strings.Fields(switches)[0]) {
		n, err := strconv.Atoi(count)
		check(p.desktop.t, err)
		sum += n
	}
	return sum
}

// UntilAtRest waits until the program has run nothing for half a second.
func (p *Program) UntilAtRest() {
	p.desktop.t.Helper()
	activity, since := p.Activity(), time.Now()
	p.desktop.Until("nothing has run for half a second", func() bool {
		if now := p.Activity(); now != activity {
			activity, since = now, time.Now()
		}
		return time.Since(since) > time.Second/2
	})
}

func (p *Program) procFile(name string) string {
	text, err := os.ReadFile(fmt.Sprintf("/proc/%d/%s", p.command.Process.Pid, name))
	check(p.desktop.t, err)
	return string(text)
}
