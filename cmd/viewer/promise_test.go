package main

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/gnomon/gnomon/internal/bench"
	"github.com/gnomon/gnomon/internal/testkit"
)

func TestFlagsAndJSONKeysAreThosePromised(t *testing.T) {
	root := rootCommand()
	var lines []string
	for _, command := range append(root.Commands(), root) {
		lines = append(lines, command.CommandPath())
		command.LocalFlags().VisitAll(func(flag *pflag.Flag) { lines = append(lines, describeFlag(command, flag)...) })
	}
	for name, report := range map[string]reflect.Type{
		"info": reflect.TypeFor[infoReport](), "bench": reflect.TypeFor[bench.Report](), "render": reflect.TypeFor[renderReport](),
	} {
		lines = append(lines, describeKeys("viewer "+name+" --json gives ", report)...)
	}
	testkit.Promises(t, "viewer.txt", lines)
}

// describeFlag lists each choice apart, so that one more is no break.
func describeFlag(command *cobra.Command, flag *pflag.Flag) []string {
	name := command.CommandPath() + " --" + flag.Name
	lines := []string{fmt.Sprintf("%s %s, default %q", name, flag.Value.Type(), flag.DefValue)}
	if flag.Shorthand != "" {
		lines = append(lines, name+" is -"+flag.Shorthand)
	}
	if s, ok := flag.Value.(settingFlag); ok && (!command.HasParent() || command.Root().Flags().Lookup(flag.Name) == nil) {
		for _, choice := range s.Choices() {
			lines = append(lines, name+"="+choice)
		}
	}
	return lines
}

func describeKeys(prefix string, structure reflect.Type) (lines []string) {
	for _, field := range reflect.VisibleFields(structure) {
		switch key, _, _ := strings.Cut(field.Tag.Get("json"), ","); {
		case key == "" || key == "-":
		case field.Type.Kind() == reflect.Struct:
			lines = append(lines, describeKeys(prefix+key+".", field.Type)...)
		default:
			lines = append(lines, prefix+key+" "+field.Type.Kind().String())
		}
	}
	return lines
}
