package ui

import "fmt"

// TimelineRoom is the height at the foot of the window that a timeline takes.
const TimelineRoom = timelineHeight + 10

const (
	timelineHeight = 34
	timelineWidth  = 640
	timelineButton = 42
	timelineGap    = 14
	leastBar       = 120
)

// Timeline is the bar that shows and sets the moment of an animation.
type Timeline struct {
	// Caption may be empty. It gives way to the bar in a narrow window.
	Caption        string
	Time, Duration float64
	Playing        bool

	// The areas are as last drawn.
	card, bar Rect
}

// TimelinePart is what lies under a point.
type TimelinePart uint8

// The parts of a timeline. The rim is the rest of its card.
const (
	OffTimeline TimelinePart = iota
	TimelineButton
	TimelineBar
	TimelineRim
)

// PartAt returns the part at a point. The bar reaches as high and low as the card.
func (t *Timeline) PartAt(x, y float64) TimelinePart {
	switch card := t.card; {
	case x < card.X || x >= card.X+card.W || y < card.Y || y >= card.Y+card.H:
		return OffTimeline
	case x < t.bar.X-timelineGap/2:
		return TimelineButton
	case x < t.bar.X+t.bar.W+timelineGap:
		return TimelineBar
	}
	return TimelineRim
}

// TimeAt returns the moment that x stands for.
func (t *Timeline) TimeAt(x float64) float64 {
	return t.Duration * min(max((x-t.bar.X)/t.bar.W, 0), 1)
}

// Draw draws the timeline at the foot of the canvas.
func (t *Timeline) Draw(c *Canvas) {
	width := min(timelineWidth, c.Width-2*margin)
	t.card = Rect{(c.Width - width) / 2, c.Height - margin - timelineHeight, width, timelineHeight}
	c.Card(t.card, timelineHeight/2)
	left, middle := t.card.X+timelineButton, t.card.Y+timelineHeight/2
	t.drawButton(c, t.card.X+22, middle)

	// The room for the time does not depend on it, so the bar stays still.
	now, end := fmt.Sprintf("%.2f", min(t.Time, t.Duration)), fmt.Sprintf(" / %.2f s", t.Duration)
	slash := t.card.X + width - margin - c.Measure(end, Body)
	right := slash - c.Measure(fmt.Sprintf("%.2f", t.Duration), Body) - timelineGap
	c.Text(slash-c.Measure(now, Body), middle, now, Body, rgba(brightInk))
	c.Text(slash, middle, end, Body, rgba(dimInk))
	if room := min(c.Measure(t.Caption, Body)+0.01, width/3); t.Caption != "" && right-left-room > leastBar {
		c.clipped(right-room, middle, room, t.Caption)
		right -= room + timelineGap
	}
	t.bar = Rect{left, middle - 2, max(1, right-left), 4}
	t.drawBar(c)
}

func (t *Timeline) drawButton(c *Canvas, x, y float64) {
	if t.Playing {
		c.Fill(Rect{x - 5, y - 6, 3, 12}, 1, rgba(brightInk))
		c.Fill(Rect{x + 1, y - 6, 3, 12}, 1, rgba(brightInk))
		return
	}
	c.Text(x-c.Measure("►", Title)/2, y, "►", Title, rgba(brightInk))
}

func (t *Timeline) drawBar(c *Canvas) {
	played := t.bar
	if played.W = 0; t.Duration > 0 {
		played.W = t.bar.W * min(t.Time/t.Duration, 1)
	}
	c.Fill(t.bar, 2, rgba(wellFill))
	c.Fill(played, 2, rgba(accent))
	c.Fill(Rect{played.X + played.W - 6, played.Y - 4, 12, 12}, 6, rgba(brightInk))
}
