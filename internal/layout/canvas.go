package layout

import (
	"image"

	"github.com/gnomon/gnomon/internal/canvas"
	"github.com/gnomon/gnomon/scene"
)

func (p *Pane) zoom() int { return max(p.Scene.Render.PixelGrid, 1) }

// Resolution returns how many pixels Compose has drawn for the pane: under a pixel grid, fewer than its Area.
func (p *Pane) Resolution() image.Point {
	return p.Area.Size().Add(image.Pt(p.zoom()-1, p.zoom()-1)).Div(p.zoom())
}

func (p *Pane) hasCanvas() bool { return len(p.Scene.Canvas) > 0 || p.zoom() > 1 }

// HasCanvas reports whether any pane has figures or a pixel grid, which only Compose draws.
func (p *Plan) HasCanvas() bool {
	for i := range p.Panes {
		if p.Panes[i].hasCanvas() {
			return true
		}
	}
	return false
}

// drawWithCanvas has the scene drawn without its canvas and pixel grid, and adds those.
func (p *Pane) drawWithCanvas(i int, img *image.NRGBA, tileSize int, drawTile TileDrawer) error {
	figures := p.Scene.Canvas
	if err := canvas.CheckAll(figures); err != nil {
		return err
	}
	bare := *p
	bare.Area, bare.Scene.Canvas, bare.Scene.Render.PixelGrid = image.Rectangle{Max: p.Resolution()}, nil, 0
	bare.Scene.Layout.Stereo = scene.StereoNone // an anaglyph's channels are parted below
	own := image.NewNRGBA(bare.Area)
	if err := bare.drawTiles(i, own, tileSize, drawTile); err != nil {
		return err
	}
	canvas.Draw(own, figures, &p.Scene.Render)
	if p.zoom() > 1 {
		own = canvas.Magnify(own, p.zoom(), p.Area.Size(), figures)
	}
	p.copyTile(img, p.Area, own, image.Point{})
	return nil
}
