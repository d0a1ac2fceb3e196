// Package batch renders files one after another, loading the next and writing the last while one is drawn.
package batch

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/gnomon/gnomon/internal/export"
	"github.com/gnomon/gnomon/internal/folder"
)

const (
	// NameMark in an output's name asks for a picture of each file.
	NameMark = "{name}"
	// ListName among the files stands for those that standard input lists.
	ListName = "-"
)

// Task is one scene, and what to make of it.
type Task struct {
	Paths []string
	export.Job
}

// Source is a file to render.
type Source struct {
	path string
	// dir is where it lies below the folder that was named, or else its folder as it was spelled.
	dir string
}

// Sources lists the files that arguments stand for.
func Sources(args []string, list io.Reader) (sources []Source, err error) {
	for _, arg := range args {
		paths, root := []string{arg}, ""
		if arg == ListName {
			paths, err = readList(list)
		} else if folder.Is(arg) {
			root = arg
			paths, err = folder.Walk(arg)
		}
		if err != nil {
			return nil, err
		}
		for _, path := range paths {
			sources = append(sources, Source{path, dirBelow(root, path)})
		}
	}
	return sources, nil
}

// readList reads a path from each line or, as find -print0 writes them, from between zero bytes.
func readList(list io.Reader) ([]string, error) {
	text, err := io.ReadAll(transform.NewReader(list, unicode.BOMOverride(transform.Nop)))
	if err != nil {
		return nil, fmt.Errorf("standard input: %w", err)
	}
	separators := "\r\n"
	if bytes.IndexByte(text, 0) >= 0 {
		separators = "\x00"
	}
	paths := strings.FieldsFunc(string(text), func(r rune) bool { return strings.ContainsRune(separators, r) })
	if paths = slices.DeleteFunc(paths, func(path string) bool { return strings.TrimSpace(path) == "" }); len(paths) == 0 {
		return nil, errors.New("standard input lists no file; give one path a line")
	}
	return paths, nil
}

// dirBelow never leads upward, so that every output stays in the folder that the pattern names.
func dirBelow(root, path string) string {
	dir := filepath.Dir(path)
	if relative, err := filepath.Rel(root, dir); root != "" && err == nil {
		dir = relative
	}
	return filepath.Join(".", filepath.Join(string(filepath.Separator), dir[len(filepath.VolumeName(dir)):]))
}

// Plan gives each source its own copy of the job. Two that would write one file are an error.
func Plan(sources []Source, job export.Job) ([]Task, error) {
	tasks, writers := make([]Task, len(sources)), map[string]string{}
	for i, source := range sources {
		job.Fields = source.fields()
		key := filepath.Clean(job.FirstPath())
		if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
			key = strings.ToLower(key) // as their file systems have it
		}
		if other, taken := writers[key]; taken {
			return nil, fmt.Errorf("%s and %s would both be written to %s; tell them apart with {ext} or {dir} in the output's name, or leave one out", other, source.path, job.FirstPath())
		}
		tasks[i], writers[key] = Task{[]string{source.path}, job}, source.path
	}
	return tasks, nil
}

func (s Source) fields() []string {
	name := filepath.Base(strings.TrimPrefix(s.path, "demo:"))
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	if strings.Trim(stem, ".") == "" {
		stem = name
	}
	return []string{NameMark, stem, "{ext}", strings.TrimPrefix(name[len(stem):], "."), "{dir}", s.dir}
}
