package input

import "fmt"

// Trouble is one kind of flaw, however often it comes up. The zero value is none.
type Trouble struct {
	count  int
	offset int64
	what   string
}

// Note counts a case. Only the first is described.
func (t *Trouble) Note(offset int64, describe func() string) {
	if t.count == 0 {
		t.offset, t.what = offset, describe()
	}
	t.count++
}

// Add counts the cases from a later part of the file.
func (t *Trouble) Add(later Trouble) {
	if t.count == 0 {
		*t = later
	} else {
		t.count += later.count
	}
}

// In returns one message for all the cases in file, or nil if there were none.
func (t *Trouble) In(file *File) error {
	if t.count == 0 {
		return nil
	}
	more := ""
	if t.count > 1 {
		more = fmt.Sprintf(" (and %d more like it)", t.count-1)
	}
	return file.ErrorAt(t.offset, "%s%s", t.what, more)
}
