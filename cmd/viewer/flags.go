package main

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/setting"
)

// settingFlag is the flag of a declared setting.
type settingFlag struct {
	setting.Setting
	// record, if not nil, gathers the valid values.
	record *[]setting.Override
}

func (f settingFlag) Set(text string) error {
	err := f.Setting.Set(text)
	if err == nil && f.Flag == "compare" && text != "" {
		err = checkComparison(text)
	}
	if err == nil && f.record != nil {
		*f.record = append(*f.record, setting.Override{Flag: f.Flag, Value: text})
	}
	return err
}

// Type is the placeholder in the help.
func (f settingFlag) Type() string {
	switch f.Kind() {
	case setting.Bool:
		return "bool"
	case setting.Choice, setting.Text:
		return "NAME"
	case setting.Color, setting.Background:
		return "COLOUR"
	case setting.Vector:
		return "N" + strings.Repeat(",N", f.Len()-1)
	}
	return "N"
}

// addSettingFlags adds flags under a heading of the help, or with none among the command's own.
func addSettingFlags(command *cobra.Command, heading string, settings []setting.Setting, record *[]setting.Override) {
	command.Flags().SortFlags = false
	for _, s := range settings {
		flag := command.Flags().VarPF(settingFlag{s, record}, s.Flag, "", s.Help)
		if flag.Annotations = map[string][]string{topicNote: {heading}}; s.Kind() == setting.Bool {
			flag.NoOptDefVal = "true"
		}
		if choices := s.Choices(); choices != nil {
			flag.Usage += ": " + strings.Join(choices, ", ")
			// It fails only for a flag that is missing or already has completions.
			_ = command.RegisterFlagCompletionFunc(s.Flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
		}
	}
}

const screenshotDirFlag = "screenshot-dir"

func addScreenshotDirFlag(command *cobra.Command) *string {
	return command.Flags().String(screenshotDirFlag, ".", "the `FOLDER` in which F12 and Ctrl+S save")
}

const largestSide = 16384

// size is the value of --size.
type size struct{ width, height int }

func addSizeFlag(command *cobra.Command) *size {
	s := &size{1280, 720}
	command.Flags().Var(s, "size", "width and height in pixels")
	return s
}

func (s *size) Type() string { return "WxH" }

func (s *size) String() string { return fmt.Sprintf("%dx%d", s.width, s.height) }

func (s *size) Set(text string) error {
	left, right, _ := strings.Cut(strings.ToLower(text), "x")
	width, _ := strconv.Atoi(left)
	height, _ := strconv.Atoi(right)
	if min(width, height) < 1 || max(width, height) > largestSide {
		return fmt.Errorf("write it like 1280x720, with each side from 1 to %d", largestSide)
	}
	*s = size{width, height}
	return nil
}
