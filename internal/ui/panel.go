package ui

// PanelWidth is the room that the panel takes at the right of the window.
const PanelWidth = 264

const (
	panelPadding = 12
	tabsHeight   = 38
	footerHeight = 66
	footerLine   = 17
	rowHeight    = 24
	// scrollGrip is the strip at the edge in which the scroll bar can be dragged.
	scrollGrip = 9
)

// Panel is tabs over a list of rows that scrolls. It draws only the rows in sight, so there may be any number.
type Panel struct {
	Tabs []string
	Tab  int
	Rows []Row
	// Status is shown at the foot while there is no help to show.
	Status string
	Editor Editor

	area   Rect
	scroll float64
	hover  Point
	// slide is the drag under way. It is told where the cursor is.
	slide func(Point)
}

// Place puts the panel at the right of a window.
func (p *Panel) Place(width, height float64) {
	p.area = Rect{width - PanelWidth, 0, PanelWidth, height}
}

// Contains reports whether a place is on the panel.
func (p *Panel) Contains(at Point) bool { return p.area.Contains(at) }

func (p *Panel) list() Rect {
	return Rect{p.area.X, tabsHeight, p.area.W, max(0, p.area.H-tabsHeight-footerHeight)}
}

func (p *Panel) length() float64 { return float64(len(p.Rows))*rowHeight + 6 }

func (p *Panel) rowArea(i int) Rect {
	return Rect{p.area.X + panelPadding, tabsHeight + float64(i)*rowHeight - p.scroll, p.area.W - 2*panelPadding, rowHeight}
}

// rowAt returns −1 where there is none.
func (p *Panel) rowAt(at Point) int {
	if i := int((at.Y - tabsHeight + p.scroll) / rowHeight); p.list().Contains(at) && i < len(p.Rows) {
		return i
	}
	return -1
}

// Scroll moves the list by notches of the wheel.
func (p *Panel) Scroll(notches float64) { p.scrollTo(p.scroll - 3*rowHeight*notches) }

func (p *Panel) scrollTo(offset float64) { p.scroll = max(0, min(offset, p.length()-p.list().H)) }

// Move follows the cursor, and reports whether the panel must be drawn again.
func (p *Panel) Move(to Point) bool {
	from := p.hover
	if p.slide != nil {
		p.slide(to)
		return true
	}
	p.hover = to
	return p.rowAt(from) != p.rowAt(to)
}

// Press acts on what is at a place. It first accepts any text being typed.
func (p *Panel) Press(at Point) {
	p.Editor.Accept()
	p.hover = at
	switch list, i := p.list(), p.rowAt(at); {
	case at.Y < tabsHeight:
		p.Tab, p.scroll = int((at.X-p.area.X)/p.area.W*float64(len(p.Tabs))), 0
	case at.X >= list.X+list.W-scrollGrip && list.Contains(at):
		p.slide = func(to Point) { p.scrollTo((to.Y-list.Y)/list.H*p.length() - list.H/2) }
	case i >= 0:
		p.pressRow(i, at)
	}
	if p.slide != nil {
		p.slide(at)
	}
}

// Release ends a drag.
func (p *Panel) Release() { p.slide = nil }

func (p *Panel) pressRow(i int, at Point) {
	row := &p.Rows[i]
	switch parts := row.parts(p.rowArea(i)); {
	case row.Reset != nil && parts.reset.Contains(at):
		row.Reset()
	case row.Show != nil && parts.eye.Contains(at):
		row.Show()
	case row.Enter != nil && parts.field.Contains(at):
		p.Editor = Editor{row: i, text: row.Value, selected: true, enter: row.Enter}
	case row.Slide != nil && parts.track.Inset(-4).Contains(at):
		slide := row.Slide
		p.slide = func(to Point) { slide(min(max((to.X-parts.track.X)/parts.track.W, 0), 1)) }
	case row.Press != nil:
		row.Press()
	}
}

// Draw draws the panel where it was placed.
func (p *Panel) Draw(c *Canvas) {
	p.scrollTo(p.scroll)
	list, hovered := p.list(), p.rowAt(p.hover)
	c.Fill(p.area, 0, rgba(cardFill))
	for i := int(p.scroll / rowHeight); i < len(p.Rows) && p.rowArea(i).Y < list.Y+list.H; i++ {
		area := p.rowArea(i)
		if i == hovered && p.Rows[i].Kind != Fact && p.Rows[i].Kind != Prose {
			c.Fill(Rect{area.X - 6, area.Y + 1, area.W + 12, area.H - 1}, 5, rgba(hoverFill))
		}
		if p.Rows[i].draw(c, area); p.Editor.Active() && p.Editor.row == i {
			p.Editor.draw(c, p.Rows[i].parts(area).control)
		}
	}
	if p.length() > list.H {
		thumb := max(24, list.H*list.H/p.length())
		c.Fill(Rect{list.X + list.W - 5, list.Y + 2 + (list.H-thumb)*p.scroll/(p.length()-list.H), 3, thumb - 4}, 1.5, rgba(cardRim))
	}
	// These cover the rows that are partly out of sight.
	p.drawTabs(c)
	p.drawFooter(c, hovered)
}

func (p *Panel) drawTabs(c *Canvas) {
	c.Fill(Rect{p.area.X, 0, p.area.W, tabsHeight}, 0, rgba(cardFill))
	c.Fill(Rect{p.area.X, tabsHeight - 1, p.area.W, 1}, 0, rgba(wellFill))
	width := p.area.W / float64(len(p.Tabs))
	for i, name := range p.Tabs {
		left, ink := p.area.X+float64(i)*width, rgba(dimInk)
		if i == p.Tab {
			ink = rgba(brightInk)
			c.Fill(Rect{left + panelPadding, tabsHeight - 2, width - 2*panelPadding, 2}, 1, rgba(accent))
		}
		c.Text(left+(width-c.Measure(name, Label))/2, tabsHeight/2, name, Label, ink)
	}
}

func (p *Panel) drawFooter(c *Canvas, hovered int) {
	top, text, ink := p.area.H-footerHeight, p.Status, uint32(dimInk)
	c.Fill(Rect{p.area.X, top, p.area.W, footerHeight}, 0, rgba(0x15171dff))
	c.Fill(Rect{p.area.X, top, p.area.W, 1}, 0, rgba(wellFill))
	if hovered >= 0 && p.Rows[hovered].Help != "" {
		text, ink = p.Rows[hovered].Help, plainInk
	}
	const lines, room = 3, PanelWidth - 2*panelPadding
	for i := range lines {
		line := text
		if i < lines-1 {
			line, text = c.Break(text, Body, room)
		}
		c.clippedIn(ink, p.area.X+panelPadding, top+16+float64(i)*footerLine, room+0.01, line)
	}
}

// Paragraph returns rows that hold a text, broken to the panel's width.
func (c *Canvas) Paragraph(text string) (rows []Row) {
	for text != "" {
		row := Row{Kind: Prose}
		row.Label, text = c.Break(text, Body, PanelWidth-2*panelPadding)
		rows = append(rows, row)
	}
	return rows
}
