package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/gnomon/gnomon/scene/load"
)

func manCommand() *cobra.Command {
	return &cobra.Command{
		Use: "man", Short: "Print the manual page, for man -l -", Args: cobra.NoArgs,
		RunE: work(func(command *cobra.Command, _ []string) error {
			_, err := fmt.Fprint(command.OutOrStdout(), manualPage(command.Root()))
			return err
		}),
	}
}

// roff is a page in the macros of man(7).
type roff struct{ strings.Builder }

// put writes a macro and, on the next line, text that stays text.
func (r *roff) put(macro, text string) {
	if r.WriteString(macro + "\n"); text != "" {
		text = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`).Replace(text)
		text = regexp.MustCompile(`[[:^ascii:]]`).ReplaceAllStringFunc(text, func(c string) string { return fmt.Sprintf(`\[u%04X]`, []rune(c)[0]) })
		r.WriteString(regexp.MustCompile(`(?m)^\.`).ReplaceAllString(text, `\&.`) + "\n")
	}
}

func (r *roff) item(term, meaning string) {
	r.put(".TP\n.B", term)
	r.put(".br", meaning)
}

func (r *roff) flags(flags *pflag.FlagSet) {
	flags.VisitAll(func(flag *pflag.Flag) {
		placeholder, meaning := pflag.UnquoteUsage(flag)
		term := strings.TrimSpace("--" + flag.Name + " " + placeholder)
		if flag.Shorthand != "" {
			term = "-" + flag.Shorthand + ", " + term
		}
		if flag.DefValue != "" && flag.DefValue != "false" {
			meaning += " (default " + flag.DefValue + ")"
		}
		r.item(term, meaning)
	})
}

func manualPage(root *cobra.Command) string {
	page := new(roff)
	page.put(".TH VIEWER 1 \"\" Gnomon\n.SH NAME", "viewer - show 3D models in a window, and render them to files")
	page.put(".SH DESCRIPTION", root.Long+" It reads "+strings.Join(load.Extensions(), " ")+".")
	page.put(".SH COMMANDS", "")
	for _, command := range append([]*cobra.Command{root}, root.Commands()...) {
		if command.IsAvailableCommand() {
			page.put(".SS", command.UseLine())
			page.put(".PP", cmp.Or(command.Long, command.Short))
			if command.HasExample() {
				page.put(".PP\n.EX", command.Example)
				page.put(".EE", "")
			}
			page.flags(topicsOf(command)[0].flags)
		}
	}
	page.put(".SH SETTINGS", "These serve the window, render and bench, and overrule a scene file.")
	for _, t := range topicsOf(root)[1:] {
		page.put(".SS", t.name)
		page.flags(t.flags)
	}
	page.put(".SH FILES", "")
	page.item("~/.config/gnomon/config.yaml", "Your own defaults: a line such as shadows: volume for each flag. Scene files and flags overrule them.")
	page.put(".SH EXIT STATUS", "0 when done, with or without warnings; 1 if an input or a render failed; 2 for wrong usage; 130 if interrupted.")
	page.put(".SH SEE ALSO", "The manual, in share/doc/gnomon of the installation.")
	return page.String()
}
