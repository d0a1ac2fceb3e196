package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// picture is an image of the manual, and the arguments with which viewer draws it.
type picture struct {
	path string
	args []string
}

// pages returns the text of each page under root, by its path.
func pages(root string) (map[string]string, error) {
	paths, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	if err != nil {
		return nil, err
	}
	texts := map[string]string{}
	for _, path := range append(paths, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		texts[path] = string(text)
	}
	return texts, nil
}

func picturesIn(page, text string) (pictures []picture) {
	for _, match := range regexp.MustCompile(`!\[[^\]]*\]\((\S+) "viewer ([^"]+)"\)`).FindAllStringSubmatch(text, -1) {
		pictures = append(pictures, picture{filepath.Join(filepath.Dir(page), match[1]), strings.Fields(match[2])})
	}
	return pictures
}

// draw writes the picture to path, 800 by 450 unless its command says otherwise.
func (p picture) draw(viewer, path string) error {
	args := append([]string{p.args[0], "--size", "800x450", "-o", path, "--no-config"}, p.args[1:]...)
	if said, err := exec.Command(viewer, args...).CombinedOutput(); err != nil || len(said) > 0 {
		return fmt.Errorf("%s: %w", p.path, errors.Join(err, errors.New(string(said))))
	}
	return nil
}

func redraw(viewer string) error {
	texts, err := pages(".")
	if err != nil {
		return err
	}
	for page, text := range texts {
		for _, p := range picturesIn(page, text) {
			if err := p.draw(viewer, p.path); err != nil {
				return err
			}
		}
	}
	return nil
}
