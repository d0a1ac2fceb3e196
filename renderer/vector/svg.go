package vector

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"strconv"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/diag"
)

// encoder writes SVG. Its first error is kept until Flush.
type encoder struct{ *bufio.Writer }

func (e encoder) printf(format string, values ...any) { _, _ = fmt.Fprintf(e, format, values...) }

func (s *sheet) write(w io.Writer) error {
	e, size := encoder{bufio.NewWriter(w)}, fmt.Sprintf(`width="%d" height="%d"`, s.size.X, s.size.Y)
	if s.toScale {
		size = fmt.Sprintf(`width="%.4fmm" height="%.4fmm"`, float64(s.size.X)/pixelsPerMillimetre, float64(s.size.Y)/pixelsPerMillimetre)
	}
	e.printf(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" %s viewBox="0 0 %d %d"`+
		` fill="none" stroke-linecap="round" stroke-linejoin="round">`+"\n", size, s.size.X, s.size.Y)
	s.writePaper(e)
	for l := range layerCount {
		s.writeLayer(e, l)
	}
	if len(s.figures) > 1 {
		s.writeBorder(e)
		s.writeLabels(e)
	}
	e.printf("</svg>\n")
	return e.Flush()
}

// openLayer starts a group that Inkscape and plotter programs take as a layer.
func (e encoder) openLayer(name string) {
	e.printf(`<g id="%s" inkscape:groupmode="layer" inkscape:label="%[1]s"`, name)
}

func (e encoder) rectangle(r image.Rectangle, attribute string, c color.NRGBA) {
	e.printf(`<rect x="%d" y="%d" width="%d" height="%d"`, r.Min.X, r.Min.Y, r.Dx(), r.Dy())
	e.paint(attribute, c)
	e.printf("/>\n")
}

func (e encoder) paint(attribute string, c color.NRGBA) {
	if c.A > 0 {
		e.printf(` %s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	}
	if c.A > 0 && c.A < 255 {
		e.printf(` %s-opacity="%.3g"`, attribute, float64(c.A)/255)
	}
}

func (s *sheet) writePaper(e encoder) {
	first := s.figures[0].paper
	e.openLayer("paper")
	e.printf(">\n")
	for i, f := range s.figures {
		if i == 0 && first.A > 0 {
			e.rectangle(image.Rectangle{Max: s.size}, "fill", first)
		} else if f.paper != first && f.paper.A > 0 {
			e.rectangle(f.cell, "fill", f.paper)
		}
	}
	e.printf("</g>\n")
}

// writeLayer gives the group the width of its first pen, which most of its paths share.
func (s *sheet) writeLayer(e encoder, l layer) {
	open, width := false, 0.0
	for _, f := range s.figures {
		for i := range f.marks {
			m := &f.marks[i]
			if m.layer != l || len(m.paths) == 0 {
				continue
			}
			if !open {
				open, width = true, m.width
				e.openLayer(l.String())
				e.printf(` stroke-width="%.4g">`+"\n", width)
			}
			e.mark(m, width, f.offset)
		}
	}
	if open {
		e.printf("</g>\n")
	}
}

func (e encoder) mark(m *mark, inheritedWidth float64, offset clip.Point) {
	// XML readers refuse very long attributes. A polygon's contours must stay together, for its holes.
	const pathsPerElement = 500
	for i, path := range m.paths {
		if i == 0 || i%pathsPerElement == 0 && m.layer != facesLayer {
			if i > 0 {
				e.printf("\"/>\n")
			}
			e.openPath(&m.pen, inheritedWidth)
		}
		_, _ = e.Write(appendPath(e.AvailableBuffer(), path, offset, m.layer == facesLayer || m.layer == canvasLayer))
	}
	e.printf("\"/>\n")
}

func (e encoder) openPath(p *pen, inheritedWidth float64) {
	e.printf("<path")
	e.paint("fill", p.fill)
	e.paint("stroke", p.stroke)
	if p.width != inheritedWidth {
		e.printf(` stroke-width="%.4g"`, p.width)
	}
	if p.dashes != "" {
		e.printf(` stroke-linecap="butt" stroke-dasharray="%s"`, p.dashes)
	}
	e.printf(` d="`)
}

// appendPath writes steps, which are short, between places rounded to hundredths, so that errors do not add up.
func appendPath(text []byte, path []clip.Point, offset clip.Point, closed bool) []byte {
	var at clip.Point
	for i, p := range path {
		if i < 2 {
			text = append(text, "Ml"[i])
		}
		for axis := range p {
			next := math.Round(100 * (p[axis] + offset[axis]))
			step := int64(next - at[axis])
			if step >= 0 && (axis == 1 || i >= 2) {
				text = append(text, ' ')
			}
			text, at[axis] = strconv.AppendFloat(text, float64(step)/100, 'f', -1, 64), next
		}
	}
	if closed {
		text = append(text, 'z')
	}
	return text
}

// writeBorder rules a border round the sheet.
func (s *sheet) writeBorder(e encoder) {
	e.openLayer("border")
	e.printf(">\n")
	e.rectangle(image.Rectangle{Max: s.size}.Inset(int(s.textSize/3)), "stroke", s.figures[0].ink)
	e.printf("</g>\n")
}

func (s *sheet) writeLabels(e encoder) {
	e.openLayer("labels")
	e.printf(` font-family="sans-serif" font-size="%.4g" text-anchor="middle">`+"\n", s.textSize)
	for _, f := range s.figures {
		e.printf(`<text x="%d" y="%.0f"`, (f.cell.Min.X+f.cell.Max.X)/2, float64(f.cell.Max.Y)-0.9*s.textSize)
		e.paint("fill", f.ink)
		e.printf(">")
		_ = xml.EscapeText(e, []byte(diag.Printable(f.label)))
		e.printf("</text>\n")
	}
	e.printf("</g>\n")
}
