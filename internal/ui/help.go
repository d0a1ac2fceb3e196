package ui

// Section is a titled part of the help.
type Section struct {
	Title   string
	Entries []Entry
}

// Entry says what some keys or a gesture do.
type Entry struct {
	Keys []string
	Does string
}

const (
	helpPadding = 22
	helpHeader  = 28
	helpRow     = 23
	helpGutter  = 28
	sectionGap  = 12
	keyHeight   = 18
	keyGap      = 4
	keysToText  = 14
)

// Help draws a card that lists the sections, in as many columns as suit the window.
func (c *Canvas) Help(title, hint string, sections []Section) {
	columns := c.helpColumns(sections)
	width, height := c.helpBody(sections, columns, 0, 0, false)
	card := c.centered(width+2*helpPadding, height+helpHeader+2*helpPadding-sectionGap)
	c.Card(card, 14)
	inside := card.Inset(helpPadding)
	c.Text(inside.X, inside.Y+6, title, Title, rgba(brightInk))
	c.Text(inside.X+inside.W-c.Measure(hint, Body), inside.Y+7, hint, Body, rgba(dimInk))
	c.helpBody(sections, columns, inside.X, inside.Y+helpHeader, true)
}

// helpColumns prefers two columns, takes more if the card is too tall, and one if it is too wide.
func (c *Canvas) helpColumns(sections []Section) int {
	best := 1
	for columns := 2; columns <= len(sections); columns++ {
		width, height := c.helpBody(sections, columns, 0, 0, false)
		if width+2*helpPadding > c.Width {
			break
		}
		if best = columns; height+helpHeader+2*helpPadding <= c.Height {
			break
		}
	}
	return best
}

// helpBody deals the sections into columns of about equal height, draws them if asked, and returns their size.
func (c *Canvas) helpBody(sections []Section, columns int, x, y float64, draw bool) (width, height float64) {
	for ; len(sections) > 0; columns-- {
		share, count := heightOf(sections)/float64(columns), 1
		for count < len(sections) && heightOf(sections[:count])+heightOf(sections[count:count+1])/2 <= share {
			count++
		}
		keys, text := c.columnWidths(sections[:count])
		if draw {
			c.helpColumn(sections[:count], x+width, y, keys)
		}
		width, height = width+keys+text+helpGutter, max(height, heightOf(sections[:count]))
		sections = sections[count:]
	}
	return width - helpGutter, height
}

func heightOf(sections []Section) float64 {
	height := 0
	for _, section := range sections {
		height += helpRow*(1+len(section.Entries)) + sectionGap
	}
	return float64(height)
}

func (c *Canvas) columnWidths(sections []Section) (keys, text float64) {
	for _, section := range sections {
		for _, entry := range section.Entries {
			row := float64(keysToText - keyGap)
			for _, key := range entry.Keys {
				row += c.keyWidth(key) + keyGap
			}
			keys, text = max(keys, row), max(text, c.Measure(entry.Does, Body))
		}
	}
	return keys, text
}

func (c *Canvas) helpColumn(sections []Section, x, y, keysWidth float64) {
	y += helpRow / 2
	for _, section := range sections {
		c.Text(x, y, section.Title, Label, rgba(accent))
		for _, entry := range section.Entries {
			y += helpRow
			left := x
			for _, key := range entry.Keys {
				left = c.keycap(left, y, key) + keyGap
			}
			c.Text(x+keysWidth, y, entry.Does, Body, rgba(plainInk))
		}
		y += helpRow + sectionGap
	}
}

func (c *Canvas) keyWidth(name string) float64 { return max(keyHeight+4, c.Measure(name, Label)+14) }

// keycap draws a key centred on y, and returns where it ends.
func (c *Canvas) keycap(x, y float64, name string) float64 {
	face := Rect{x, y - keyHeight/2, c.keyWidth(name), keyHeight}
	c.Fill(Rect{face.X, face.Y + 2, face.W, face.H}, 5, rgba(wellEdge))
	c.Fill(face, 5, rgba(wellFill))
	c.Text(x+(face.W-c.Measure(name, Label))/2, y, name, Label, rgba(brightInk))
	return x + face.W
}
