package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/gnomon/gnomon/internal/batch"
)

// renderReport is the line of JSON for one file.
type renderReport struct {
	Input    string   `json:"input"`
	Output   string   `json:"output"`
	Status   status   `json:"status"`
	Error    string   `json:"error,omitempty"`
	Warnings []string `json:"warnings"`
}

type status string

const (
	statusDone    status = "done"
	statusSkipped status = "skipped"
	statusFailed  status = "failed"
)

// tally tells the user how each picture went.
type tally struct {
	total, ended, failed int
	isBatch              bool
	// json, if not nil, gets a line for each.
	json     io.Writer
	progress progress
}

func (t *tally) add(o batch.Outcome) error {
	line := renderReport{Input: strings.Join(o.Paths, ", "), Output: filepath.Clean(o.FirstPath()), Status: statusDone, Warnings: append([]string{}, o.Warnings...)}
	if t.ended++; o.Err != nil {
		line.Status, line.Error = statusFailed, o.Err.Error()
		t.failed++
	} else if o.Skipped {
		line.Status = statusSkipped
	}
	if o.Err != nil || len(o.Warnings) > 0 || t.json != nil {
		t.progress.clear()
	}
	for _, warning := range o.Warnings {
		report("warning: " + t.about(line.Input, warning))
	}
	if t.json != nil {
		if err := writeJSON(t.json, line); err != nil {
			return err
		}
	}
	if !t.isBatch {
		return o.Err
	}
	if o.Err != nil {
		report(t.about(line.Input, line.Error))
	}
	t.progress.show(t.ended, t.total)
	return nil
}

// about makes sure that, among many files, a message says which it concerns.
func (t *tally) about(input, message string) string {
	if !t.isBatch || strings.HasPrefix(message, input+":") {
		return message
	}
	return input + ": " + message
}

// end returns the error of the whole run.
func (t *tally) end(err error) error {
	if t.progress.clear(); t.failed > 0 {
		return cmp.Or(err, fmt.Errorf("%d of %d files failed", t.failed, t.total))
	}
	return err
}
