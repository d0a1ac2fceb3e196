package ui

import (
	"slices"
	"time"
)

// Tone is how much a message matters.
type Tone uint8

// The tones.
const (
	Note Tone = iota
	Warning
	Failure
)

const (
	mostToasts    = 4
	toastFade     = 200 * time.Millisecond
	toastLines    = 4
	toastLine     = 18
	toastWidth    = 560
	toastPadding  = 9
	toastIndent   = 30
	noteLife      = 3 * time.Second
	complaintLife = 8 * time.Second
)

type toast struct {
	text string
	tone Tone
	end  time.Time
}

// Toasts are the passing messages at the foot of the window. The zero value has none.
type Toasts struct {
	// Standing is a failure that stays until it is cleared.
	Standing string
	// Lift is the room to leave below them.
	Lift  float64
	shown []toast
}

// Add shows a message from now. A note replaces the last note, since it is news
// of the same user's next act; warnings and failures stack.
func (t *Toasts) Add(now time.Time, tone Tone, text string) {
	life := complaintLife
	if tone == Note {
		life = noteLife
	}
	t.shown = slices.DeleteFunc(t.shown, func(old toast) bool { return old.text == text || old.tone == Note && tone == Note })
	t.shown = append(t.shown, toast{text, tone, now.Add(life)})
	t.shown = t.shown[max(0, len(t.shown)-mostToasts):]
}

// Still returns how long the toasts will look as last drawn, and false if that is for ever.
func (t *Toasts) Still(now time.Time) (time.Duration, bool) {
	still := complaintLife
	for _, toast := range t.shown {
		still = min(still, toast.end.Sub(now)-toastFade)
	}
	return max(still, 0), len(t.shown) > 0
}

// Draw forgets the toasts whose time is up and draws the rest, newest lowest.
func (t *Toasts) Draw(c *Canvas, now time.Time) {
	t.shown = slices.DeleteFunc(t.shown, func(old toast) bool { return !old.end.After(now) })
	bottom := c.Height - margin - 4 - t.Lift
	if t.Standing != "" {
		standing := toast{text: t.Standing, tone: Failure}
		bottom = standing.draw(c, bottom) - 8
	}
	for i := len(t.shown) - 1; i >= 0; i-- {
		c.Opacity = min(1, float64(t.shown[i].end.Sub(now))/float64(toastFade))
		bottom = t.shown[i].draw(c, bottom) - 8
	}
	c.Opacity = 1
}

// draw returns the top of the toast.
func (t *toast) draw(c *Canvas, bottom float64) float64 {
	room := min(toastWidth, c.Width-2*margin-toastIndent-margin)
	var lines [toastLines]string
	count, width := 0, 0.0
	for rest := t.text; rest != "" && count < toastLines; count++ {
		if lines[count] = rest; count < toastLines-1 {
			lines[count], rest = c.Break(rest, Body, room)
		}
		width = max(width, min(room, c.Measure(lines[count], Body)))
	}
	card := Rect{W: toastIndent + width + margin, H: float64(count)*toastLine + 2*toastPadding}
	card.X, card.Y = (c.Width-card.W)/2, bottom-card.H
	c.Card(card, 10)
	y := card.Y + toastPadding + toastLine/2
	c.Fill(Rect{card.X + 14, y - 4, 8, 8}, 4, rgba([...]uint32{Note: accent, Warning: caution, Failure: danger}[t.tone]))
	for i, line := range lines[:count] {
		c.clipped(card.X+toastIndent, y+float64(i)*toastLine, room+0.01, line)
	}
	return card.Y
}
