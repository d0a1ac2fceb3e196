//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"slices"
	"syscall"
	"time"
)

// cost is the wall time and peak memory of a command.
type cost struct{ seconds, megabytes float64 }

func (c cost) String() string { return fmt.Sprintf("%.2f s, %.0f MB", c.seconds, c.megabytes) }

// race runs the commands in turn, so that a change in the machine's load hits all
// alike, and returns the median cost of each. Each must write the picture. A first
// round is not counted: it fills the file cache and the driver's shader cache.
func race(rounds int, picture string, commands ...[]string) ([]cost, error) {
	seconds, megabytes := make([][]float64, len(commands)), make([][]float64, len(commands))
	for range rounds + 1 {
		for i, command := range commands {
			c, err := measure(command, picture)
			if err != nil {
				return nil, err
			}
			seconds[i], megabytes[i] = append(seconds[i], c.seconds), append(megabytes[i], c.megabytes)
		}
	}
	costs := make([]cost, len(commands))
	for i := range costs {
		costs[i] = cost{median(seconds[i][1:]), median(megabytes[i][1:])}
	}
	return costs, nil
}

func measure(command []string, picture string) (cost, error) {
	process := exec.Command(command[0], command[1:]...)
	began := time.Now()
	said, err := process.CombinedOutput()
	elapsed := time.Since(began)
	if err == nil {
		err = os.Remove(picture)
	}
	if err != nil {
		return cost{}, fmt.Errorf("%v: %w\n%s", command, err, said)
	}
	return cost{elapsed.Seconds(), float64(process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024}, nil
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
