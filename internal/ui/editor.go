package ui

import "unicode/utf8"

// Editor is the text being typed into one of a panel's fields. The zero value is idle.
type Editor struct {
	row  int
	text string
	// selected is whether the next key replaces it all.
	selected bool
	enter    func(string)
}

// Active reports whether the keyboard is the editor's.
func (e *Editor) Active() bool { return e.enter != nil }

// Type adds to the text.
func (e *Editor) Type(text string) {
	if e.selected {
		e.text, e.selected = "", false
	}
	e.text += text
}

// Erase removes the selection, or else the last character.
func (e *Editor) Erase() {
	e.Type("")
	_, size := utf8.DecodeLastRuneInString(e.text)
	e.text = e.text[:len(e.text)-size]
}

// Deselect keeps the text, to be added to.
func (e *Editor) Deselect() { e.selected = false }

// Accept hands over the text, if it was touched, and ends the editing.
func (e *Editor) Accept() {
	done := *e
	if e.Cancel(); done.Active() && !done.selected {
		done.enter(done.text)
	}
}

// Cancel ends the editing.
func (e *Editor) Cancel() { *e = Editor{} }

// draw shows the end of the text. The caret does not blink, which would keep the window awake.
func (e *Editor) draw(c *Canvas, box Rect) {
	c.Fill(box, 4, rgba(accent))
	c.Fill(box.Inset(1), 3, rgba(wellEdge))
	text := e.text
	for c.Measure(text, Body) > box.W-14 {
		_, size := utf8.DecodeRuneInString(text)
		text = text[size:]
	}
	if e.selected {
		c.Fill(Rect{box.X + 5, box.Y + 3, c.Measure(text, Body) + 2, box.H - 6}, 2, rgba(accentFill))
	}
	end := c.Text(box.X+6, box.Y+box.H/2, text, Body, rgba(brightInk))
	c.Fill(Rect{end + 1, box.Y + 3, 1, box.H - 6}, 0, rgba(brightInk))
}
