package ui

import "testing"

func TestALongListCostsOnlyWhatIsInSight(t *testing.T) {
	pressed, p, c := -1, Panel{Tabs: []string{"One"}}, canvas(800, 600, 1)
	for i := range 10_000 {
		p.Rows = append(p.Rows, Row{Kind: Branch, Label: "node", Press: func() { pressed = i }})
	}
	p.Place(800, 600)
	p.Press(Point{797, 100})
	p.Move(Point{797, 2000})
	p.Release()
	p.Press(Point{600, 600 - footerHeight - rowHeight/2})
	if p.Draw(c); pressed != 9_999 || len(c.Quads) > 2000 {
		t.Errorf("at the end of the scroll bar, row %d was pressed and %d quads drawn", pressed, len(c.Quads))
	}
}

func TestARulerStaysInItsArea(t *testing.T) {
	c := canvas(800, 600, 1)
	c.Ruler(Point{-1e9, 200}, Point{1e9, 200}, Rect{100, 100, 300, 300}, "1")
	c.Ruler(Point{0, 0}, Point{0, 500}, Rect{100, 100, 300, 300}, "2")
	for _, q := range c.Quads {
		if q.Box[0] < 99.9 || q.Box[2] > 400.1 {
			t.Fatalf("%v is outside", q.Box)
		}
	}
	if len(c.Quads) == 0 {
		t.Error("nothing was drawn")
	}
}
