// Package output writes results so that none is ever seen half-written, and no
// screenshot replaces another.
package output

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gnomon/gnomon/internal/diag"
)

// File replaces path with what write produces, all at once or not at all.
func File(path string, write func(io.Writer) error) error {
	destination, err := destinationOf(path)
	if err != nil {
		return unwritable(path, err)
	}
	temporary, err := writeTemporary(filepath.Dir(destination), write)
	if err != nil {
		return unwritable(path, err)
	}
	if err := os.Rename(temporary, destination); err != nil {
		_ = os.Remove(temporary)
		return unwritable(path, errors.Unwrap(err))
	}
	return nil
}

// NewFile writes to the first of dir/stem-001.ext, dir/stem-002.ext… that does
// not exist, making dir if need be, and returns its path.
func NewFile(dir, stem, extension string, write func(io.Writer) error) (string, error) {
	if err := os.MkdirAll(filepath.Clean(dir), 0o777); err != nil {
		return "", unwritable(dir, err)
	}
	temporary, err := writeTemporary(dir, write)
	if err != nil {
		return "", unwritable(dir, err)
	}
	defer func() { _ = os.Remove(temporary) }()
	for number := 1; ; number++ {
		path := filepath.Join(dir, fmt.Sprintf("%s-%03d%s", stem, number, extension))
		switch err := publish(temporary, path); {
		case err == nil:
			return path, nil
		case !errors.Is(err, fs.ErrExist):
			return "", unwritable(path, err)
		}
	}
}

// publish gives the file a name that must be free, even if another process wants it too.
func publish(temporary, path string) error {
	if err := os.Link(temporary, path); err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	// Some file systems have no links: claim the name, then move onto it.
	claim, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	return errors.Join(claim.Close(), os.Rename(temporary, path))
}

// Check reports at once, before any work is spent on it, if path cannot be written.
func Check(path string) error {
	destination, err := destinationOf(path)
	if err != nil {
		return unwritable(path, err)
	}
	temporary, err := writeTemporary(filepath.Dir(destination), func(io.Writer) error { return nil })
	if err != nil {
		return unwritable(path, err)
	}
	return os.Remove(temporary)
}

// destinationOf follows links, and refuses to rename over anything but a plain file.
func destinationOf(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return path, nil
	}
	if !info.Mode().IsRegular() {
		return "", errors.New("it exists and is not a plain file")
	}
	return filepath.EvalSymlinks(path)
}

func writeTemporary(dir string, write func(io.Writer) error) (string, error) {
	// Not os.CreateTemp, whose files only their owner may read.
	path := filepath.Join(dir, ".gnomon-"+rand.Text()+".tmp")
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return "", err
	}
	buffered := bufio.NewWriter(file)
	if err = write(buffered); err == nil {
		err = buffered.Flush()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		_ = os.Remove(path)
	}
	return path, err
}

func unwritable(path string, cause error) error {
	remedy := "choose another place"
	if errors.Is(cause, fs.ErrNotExist) {
		remedy = "create its folder first"
	}
	return diag.Errorf(path, 0, "cannot write: %w; %s", diag.Cause(cause), remedy)
}

// Exists reports whether a file is there. One that this package wrote is then whole.
func Exists(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() > 0
}

// MakeFolder makes the folders that lead to a file.
func MakeFolder(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return unwritable(path, err)
	}
	return nil
}
