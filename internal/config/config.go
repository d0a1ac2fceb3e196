// Package config reads a user's own defaults: a YAML mapping from the names of flags to their values.
package config

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// Path returns where the file is looked for, or "" for a user with no home.
func Path() string {
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "gnomon", "config.yaml")
}

// Read gives each of the file's settings to set, in order, if it is one of the flags. To have no file is no error.
func Read(path string, flags []string, set func(setting.Override) error) error {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil
	}
	root, err := scenefile.ParseYAML(path)
	if err != nil || root == nil {
		return err
	}
	r := reader{path, flags, set}
	return r.mapping(root, nil)
}

// Resolve returns the path of a file that the config file at path names.
func Resolve(path, name string) string {
	if rest, ok := strings.CutPrefix(name, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(path), name)
}

type reader struct {
	path  string
	flags []string
	set   func(setting.Override) error
}

// mapping reads the top of the file or, given its settings, a section that is spelled as in a scene file.
func (r *reader) mapping(n *yaml.Node, section []setting.Setting) error {
	if n.Kind != yaml.MappingNode {
		return r.errorAt(n, errors.New("this is not a list of settings; write a line such as shadows: volume for each"))
	}
	for pair := range slices.Chunk(n.Content, 2) {
		if err := r.entry(pair[0], pair[1], section); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) entry(key, value *yaml.Node, section []setting.Setting) error {
	for _, group := range setting.Of(scene.New()) {
		if section == nil && value.Kind == yaml.MappingNode && group.Kind() == setting.Group && group.Key == key.Value {
			return r.mapping(value, group.Flags())
		}
	}
	if section == nil && key.Value == "version" { // as a scene file begins
		return nil
	}
	flag := strings.ReplaceAll(key.Value, "_", "-")
	if i := slices.IndexFunc(section, func(s setting.Setting) bool { return s.Key == key.Value }); i >= 0 {
		flag = section[i].Flag
	}
	if !slices.Contains(r.flags, flag) {
		return r.errorAt(key, fmt.Errorf("there is no setting %q; did you mean %q?", key.Value, setting.Nearest(flag, r.flags)))
	}
	text, err := spell(value)
	if err == nil {
		err = r.set(setting.Override{Flag: flag, Value: text})
	}
	if err != nil {
		return r.errorAt(value, fmt.Errorf("%s: %w", key.Value, err))
	}
	return nil
}

// spell returns a value as a flag would have it.
func spell(value *yaml.Node) (string, error) {
	items := []*yaml.Node{value}
	if value.Kind == yaml.SequenceNode {
		items = value.Content
	}
	words := make([]string, len(items))
	for i, item := range items {
		if words[i] = item.Value; item.Kind != yaml.ScalarNode || item.ShortTag() == "!!null" {
			return "", errors.New("it needs a word, a number or a list of numbers; put quotes round a colour that begins with #")
		}
	}
	return strings.Join(words, ","), nil
}

func (r *reader) errorAt(n *yaml.Node, cause error) error {
	return &diag.Error{File: r.path, Line: n.Line, Column: n.Column, Err: cause}
}
