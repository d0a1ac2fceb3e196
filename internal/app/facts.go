//go:build cgo

package app

import (
	"fmt"
	"maps"
	"slices"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/summary"
	"github.com/gnomon/gnomon/internal/ui"
)

// addFacts lists the statistics, the last pick and the warnings.
func (v *viewer) addFacts() {
	d, p, numbers := v.document, &v.panel, message.NewPrinter(language.BritishEnglish)
	heading := func(title string) { p.add(ui.Row{Kind: ui.Heading, Label: title}) }
	fact := func(label, value string) {
		value = diag.Printable(value)
		p.add(ui.Row{Kind: ui.Fact, Label: label, Value: value, Help: label + ": " + value})
	}
	count := func(label string, n int) { fact(label, numbers.Sprint(n)) }

	s, bounds := summary.Of(d.list), d.list.Bounds()
	heading("Model")
	count("Triangles", s.Triangles)
	count("Lines", s.Lines)
	count("Points", s.Points)
	count("Vertices", s.Vertices)
	count("Meshes", s.Meshes)
	count("Materials", s.Materials)
	count("Textures", s.Textures)
	size := s.Bounds.Max.Sub(s.Bounds.Min)
	fact("Size", rounded(fmt.Sprint(size[0]))+" × "+rounded(fmt.Sprint(size[1]))+" × "+rounded(fmt.Sprint(size[2])))

	if m := &d.measure; m.count > 0 {
		heading("Picked")
		fact("Node", m.node)
		fact("Material", m.material)
		if fact("Point", summary.Point(m.points[m.count-1], bounds)); m.count == 2 {
			fact("Distance", m.length)
		}
	}

	heading("Frame")
	fact("Time", fmt.Sprintf("%.1f ms", v.picture.took.Seconds()*1000))
	count("Draw calls", v.renderer.Stats().DrawCalls)
	count("Triangles drawn", v.renderer.Stats().Triangles)

	warnings := slices.Concat(d.Warnings, slices.Sorted(maps.Keys(d.warned)))
	if heading("Warnings"); len(warnings) == 0 {
		p.add(ui.Row{Kind: ui.Fact, Label: "None"})
	}
	for _, warning := range warnings {
		p.add(v.overlay.canvas.Paragraph("• " + diag.Printable(warning))...)
	}
}
