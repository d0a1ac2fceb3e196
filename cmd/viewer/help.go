package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// topicNote is the annotation that puts a flag under a heading.
const topicNote = "topic"

// topic is flags that belong together. That of a command's own flags has no name.
type topic struct {
	name  string
	flags *pflag.FlagSet
}

// topicsOf returns a command's own flags, and then its settings.
func topicsOf(command *cobra.Command) []topic {
	topics := []topic{{flags: new(pflag.FlagSet)}}
	command.Flags().VisitAll(func(flag *pflag.Flag) {
		name := ""
		if note := flag.Annotations[topicNote]; note != nil {
			name = note[0]
		}
		i := slices.IndexFunc(topics, func(t topic) bool { return t.name == name })
		if i < 0 {
			i, topics = len(topics), append(topics, topic{name, new(pflag.FlagSet)})
		}
		topics[i].flags.AddFlag(flag)
	})
	return topics
}

// groupHelp puts the hundred flags of --help under headings.
func groupHelp(root *cobra.Command) {
	const width = 110
	root.SetUsageFunc(func(command *cobra.Command) error {
		text := "Usage:\n  " + command.UseLine() + "\n"
		if command.HasExample() {
			text += "\nExamples:\n" + command.Example + "\n"
		}
		if command.HasAvailableSubCommands() {
			text += "\nCommands:\n"
		}
		for _, sub := range command.Commands() {
			if sub.IsAvailableCommand() {
				text += fmt.Sprintf("  %-11s %s\n", sub.Name(), sub.Short)
			}
		}
		for _, t := range topicsOf(command) {
			text += "\n" + cmp.Or(t.name, "Flags") + ":\n" + t.flags.FlagUsagesWrapped(width)
		}
		_, err := fmt.Fprint(command.OutOrStderr(), text)
		return err
	})
}
