package ui

// Progress draws a card with a caption, and a bar filled to a fraction from 0 to 1.
func (c *Canvas) Progress(caption string, fraction float64) {
	card := c.centered(min(360, c.Width-2*margin), 74)
	c.Card(card, 12)
	inside := card.Inset(20)
	c.clipped(inside.X, inside.Y+6, inside.W, caption)
	bar := Rect{inside.X, inside.Y + 28, inside.W, 6}
	c.Fill(bar, 3, rgba(wellFill))
	bar.W = max(bar.H, bar.W*min(fraction, 1))
	c.Fill(bar, 3, rgba(accent))
}

// clipped draws as much of a line as fits, and an ellipsis for the rest.
func (c *Canvas) clipped(x, y, width float64, text string) { c.clippedIn(brightInk, x, y, width, text) }

func (c *Canvas) clippedIn(ink uint32, x, y, width float64, text string) {
	if c.Measure(text, Body) > width {
		width -= c.Measure("…", Body)
		for i, char := range text {
			if width -= c.advance(char, Body); width < 0 {
				text = text[:i]
				break
			}
		}
		c.Text(x+c.Measure(text, Body), y, "…", Body, rgba(ink))
	}
	c.Text(x, y, text, Body, rgba(ink))
}
