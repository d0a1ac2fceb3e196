package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/gnomon/gnomon/internal/config"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/style"
)

const noConfigFlag = "no-config"

// readConfig takes the user's defaults from the config file. All of it is checked, whatever this command uses.
func (in *input) readConfig(command *cobra.Command) error {
	if ignored, _ := command.Flags().GetBool(noConfigFlag); ignored { // every command has the flag
		return nil
	}
	// The file's values go through flags of their own, which check them as the command line's are checked.
	file := new(cobra.Command)
	addSizeFlag(file)
	addScreenshotDirFlag(file)
	fromFile := addInputFlags(file)
	var names []string
	file.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })

	path := config.Path()
	err := config.Read(path, names, func(o setting.Override) error {
		if namesAFile(o) {
			o.Value = config.Resolve(path, o.Value)
		}
		err := file.Flags().Lookup(o.Flag).Value.Set(o.Value)
		if flag := command.Flags().Lookup(o.Flag); err == nil && flag != nil && !flag.Changed && !isSetting(flag) {
			err = flag.Value.Set(o.Value)
		}
		return err
	})
	if in.defaults = fromFile.flags; err != nil {
		return failure{fmt.Errorf("%w (--%s ignores the file)", err, noConfigFlag)}
	}
	return nil
}

func namesAFile(o setting.Override) bool {
	flags := []string{screenshotDirFlag, "environment", "texture", "bump", "normal-map"}
	return slices.Contains(flags, o.Flag) && o.Value != "" && !style.IsPattern(o.Value)
}

func isSetting(flag *pflag.Flag) bool {
	_, is := flag.Value.(settingFlag)
	return is
}
