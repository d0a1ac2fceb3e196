package ui

import "image/color"

// RowKind is how a row looks.
type RowKind uint8

// The kinds of row. An Option is one of the values under an open Menu, and a Branch a node of a tree.
const (
	Fact RowKind = iota
	Prose
	Heading
	Switch
	Menu
	Option
	Slider
	Field
	Swatch
	Branch
)

// Row is one line of a panel, and what it does. Any of the functions may be nil.
type Row struct {
	Kind               RowKind
	Label, Value, Help string
	// On is whether a switch is on, an option chosen or a node visible.
	On bool
	// Open is whether what belongs under it is shown, and Dim whether its value is not in force.
	Open, Dim bool
	Depth     int
	// Fraction is where a slider stands, from 0 to 1.
	Fraction float64
	Color    color.NRGBA

	// Press is a click anywhere else than on the parts below.
	Press func()
	// Reset is the cross that gives a value back to Gnomon, and Show a node's box.
	Reset, Show func()
	Slide       func(fraction float64)
	Enter       func(text string)
}

const (
	controlWidth = 116
	numberWidth  = 46
	indent       = 12
	mostIndents  = 10
)

type rowParts struct{ control, field, track, reset, eye Rect }

func (r *Row) parts(area Rect) (p rowParts) {
	p.control = Rect{area.X + area.W - controlWidth, area.Y + 2, controlWidth, area.H - 4}
	p.field, p.reset = p.control, Rect{p.control.X - 17, area.Y, 15, area.H}
	p.eye = Rect{area.X + area.W - 22, area.Y, 26, area.H}
	switch r.Kind {
	case Slider:
		p.field.X, p.field.W = p.control.X+controlWidth-numberWidth, numberWidth
		p.track = Rect{p.control.X + 5, p.control.Y, controlWidth - numberWidth - 15, p.control.H}
	case Swatch:
		p.field.X, p.field.W = p.control.X+28, controlWidth-28
	}
	return p
}

func (r *Row) draw(c *Canvas, area Rect) {
	left, y, p := area.X+float64(min(r.Depth, mostIndents))*indent, area.Y+area.H/2, r.parts(area)
	switch r.Kind {
	case Prose:
		c.Text(left, y, r.Label, Body, rgba(plainInk))
	case Fact:
		end := c.Text(left, y, r.Label, Body, rgba(dimInk))
		width := min(c.Measure(r.Value, Body), area.X+area.W-end-10)
		c.clipped(area.X+area.W-width, y, width+0.01, r.Value)
	case Heading:
		end := c.Text(left, y+1, r.Label, Label, rgba(accent)) + 8
		rule := Rect{end, y + 1, area.X + area.W - end, 1}
		if r.Press != nil {
			rule.W -= 22
			c.disclosure(Point{area.X + area.W - 10, y + 1}, r.Open)
		}
		c.Fill(rule, 0, rgba(wellFill))
	case Option:
		if r.On {
			c.disc(Point{p.control.X - 4, y}, 3, rgba(accent))
		}
		c.clippedIn(inkIf(!r.On), p.control.X+6, y, controlWidth-6, r.Label)
	case Branch:
		r.drawBranch(c, left, y, p.eye)
	default:
		room := p.control.X - left - 4
		if r.Reset != nil {
			room -= p.reset.W
			c.Text(p.reset.X+4, y, "×", Body, rgba(dimInk))
		}
		if r.Kind == Switch {
			room += controlWidth - 30
		}
		c.clippedIn(plainInk, left, y, room, r.Label)
		r.drawControl(c, &p, y)
	}
}

func inkIf(dim bool) uint32 {
	if dim {
		return dimInk
	}
	return brightInk
}

func (r *Row) drawControl(c *Canvas, p *rowParts, y float64) {
	right, room := p.control.X+p.control.W, p.field.W-10
	switch r.Kind {
	case Switch:
		track, knob, ink := uint32(wellFill), right-20, uint32(dimInk)
		if r.On {
			track, knob, ink = accent, right-8, cardFill
		}
		c.Fill(Rect{right - 28, y - 8, 28, 16}, 8, rgba(track))
		c.disc(Point{knob, y}, 5.5, rgba(ink))
		return
	case Slider:
		c.Fill(Rect{p.track.X - 4, y - 2, p.track.W + 8, 4}, 2, rgba(wellFill))
		if !r.Dim {
			c.Fill(Rect{p.track.X - 4, y - 2, p.track.W*r.Fraction + 4, 4}, 2, rgba(accent))
			c.disc(Point{p.track.X + p.track.W*r.Fraction, y}, 5, rgba(brightInk))
		}
	case Swatch:
		swatch := Rect{p.control.X, p.control.Y, 24, p.control.H}
		c.Fill(swatch, 4, rgba(cardRim))
		c.Fill(swatch.Inset(1), 3, rgba(cardFill))
		c.Fill(swatch.Inset(1), 3, r.Color)
	}
	c.Fill(p.field, 4, rgba(fieldFill))
	if r.Kind == Menu {
		room -= 14
		c.disclosure(Point{right - 10, y}, r.Open)
	}
	c.clippedIn(inkIf(r.Dim), p.field.X+6, y, room, r.Value)
}

func (r *Row) drawBranch(c *Canvas, left, y float64, eye Rect) {
	if r.Press != nil {
		c.disclosure(Point{left + 4, y}, r.Open)
	}
	c.clippedIn(inkIf(r.Dim), left+15, y, eye.X-left-17, r.Label)
	box := Rect{eye.X + 8, y - 7, 14, 14}
	if !r.On {
		c.Fill(box, 4, rgba(cardRim))
		c.Fill(box.Inset(1), 3, rgba(cardFill))
		return
	}
	fill := uint32(accent)
	if r.Dim {
		fill = cardRim
	}
	c.Fill(box, 4, rgba(fill))
	c.stroke(Point{box.X + 3.5, y}, Point{box.X + 6, y + 2.7}, 1.7, 0, rgba(cardFill))
	c.stroke(Point{box.X + 6, y + 2.7}, Point{box.X + 10.5, y - 2.7}, 1.7, 0, rgba(cardFill))
}

// disclosure points right at what is closed, and down at what is open.
func (c *Canvas) disclosure(at Point, open bool) {
	along := Point{X: 1}
	if open {
		along = Point{Y: 1}
	}
	c.chevron(Point{at.X + 1.75*along.X, at.Y + 1.75*along.Y}, along, rgba(dimInk))
}
