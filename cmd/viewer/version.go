package main

import (
	"fmt"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/backend"
)

// versionFlags ask what this build is.
type versionFlags struct{ version, driver bool }

func addVersionFlags(command *cobra.Command) *versionFlags {
	v := new(versionFlags)
	command.Flags().BoolVar(&v.version, "version", false, "name this build")
	command.Flags().BoolVar(&v.driver, "driver", false, "with --version: name the OpenGL driver too")
	return v
}

func (v *versionFlags) wanted() bool { return v.version || v.driver }

func (v *versionFlags) print(command *cobra.Command) error {
	version, kind := "(devel)", "with OpenGL"
	if build, known := debug.ReadBuildInfo(); known {
		version = build.Main.Version
	}
	if !backend.HasGL {
		kind = "without OpenGL"
	}
	_, err := fmt.Fprintf(command.OutOrStdout(), "Gnomon %s %s/%s, %s, %s\n", version, runtime.GOOS, runtime.GOARCH, runtime.Version(), kind)
	if err != nil || !v.driver {
		return err
	}
	backends := backend.New(command.Context(), nil)
	defer backends.Close()
	driver, err := backends.Driver()
	if err == nil {
		_, err = fmt.Fprintln(command.OutOrStdout(), driver)
	}
	return err
}
