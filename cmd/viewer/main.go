// Command viewer shows 3D models and scenes in a window, and renders them to files.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/diag"
)

// Exit statuses.
const (
	exitDone = iota
	exitFailed
	exitUsage
	// exitInterrupted is what shells give for Ctrl+C.
	exitInterrupted = 130
)

// Window systems answer only the thread on which the program began.
func init() { runtime.LockOSThread() }

func main() { os.Exit(run()) }

func run() int {
	command, err := rootCommand().ExecuteC()
	if err == nil {
		return exitDone
	}
	if errors.Is(err, context.Canceled) {
		report("interrupted; no unfinished file was written")
		return exitInterrupted
	}
	if _, failed := errors.AsType[failure](err); failed {
		report(err.Error())
		return exitFailed
	}
	report(fmt.Sprintf("%v (see %s --help)", err, command.CommandPath()))
	return exitUsage
}

func rootCommand() *cobra.Command {
	root := windowCommand()
	root.AddCommand(renderCommand(), infoCommand(), benchCommand(), manCommand())
	root.PersistentFlags().Bool(noConfigFlag, false, "ignore the config file")
	root.SilenceErrors, root.SilenceUsage = true, true
	groupHelp(root)
	return root
}

// failure marks an error of the work itself; any other is one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// misuse marks an error of usage that only shows once the work has begun.
type misuse struct{ error }

func work(do func(command *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		err := do(command, args)
		if _, misused := errors.AsType[misuse](err); err == nil || misused {
			return err
		}
		return failure{err}
	}
}

func report(message string) { fmt.Fprintln(os.Stderr, "viewer:", diag.Printable(message)) }

func reportWarnings(warnings []string) {
	for _, warning := range warnings {
		report("warning: " + warning)
	}
}
