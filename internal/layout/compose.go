package layout

import (
	"image"
	"image/color"
	"image/draw"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// Divider is the colour between panes.
func Divider() color.NRGBA { return color.NRGBA{0x80, 0x86, 0x90, 0xff} }

// TileDrawer draws the tile of a shot of pane number i.
type TileDrawer func(i int, s *scene.Scene, shot stage.Shot) (*image.NRGBA, error)

// Compose makes the picture, in tiles of at most tileSize a side.
func (p *Plan) Compose(width, height, tileSize int, drawTile TileDrawer) (*image.NRGBA, error) {
	if first := &p.Panes[0]; len(p.Panes) == 1 && max(width, height) <= tileSize && !first.hasCanvas() {
		return drawTile(0, &first.Scene, stage.Shot{Width: width, Height: height})
	}
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	if len(p.Panes) > 1 {
		fill(img, Divider())
	}
	for i := range p.Panes {
		if err := p.Panes[i].drawTiles(i, img, tileSize, drawTile); err != nil {
			return nil, err
		}
	}
	for i := range p.Panes {
		if label := p.Panes[i].DrawLabel(height); label != nil {
			draw.Draw(img, label.Rect, label, label.Rect.Min, draw.Over)
		}
	}
	return img, nil
}

func fill(img *image.NRGBA, c color.NRGBA) {
	for i := 0; i < len(img.Pix); i += 4 {
		img.Pix[i], img.Pix[i+1], img.Pix[i+2], img.Pix[i+3] = c.R, c.G, c.B, c.A
	}
}

// drawTiles draws each tile with a margin that is thrown away, since points, wide
// lines and ambient occlusion reach in from beyond its edge.
func (p *Pane) drawTiles(i int, img *image.NRGBA, tileSize int, drawTile TileDrawer) error {
	if p.hasCanvas() {
		return p.drawWithCanvas(i, img, tileSize, drawTile)
	}
	whole := image.Rectangle{Max: p.Area.Size()}
	margin := min(stage.Reach, tileSize/4)
	step := tileSize - 2*margin
	if max(whole.Dx(), whole.Dy()) <= tileSize {
		margin, step = 0, tileSize
	}
	for y := 0; y < whole.Dy(); y += step {
		for x := 0; x < whole.Dx(); x += step {
			kept := image.Rect(x, y, x+step, y+step).Intersect(whole)
			drawn := kept.Inset(-margin).Intersect(whole)
			tile, err := drawTile(i, &p.Scene, stage.Shot{Width: whole.Dx(), Height: whole.Dy(), Tile: drawn, Eye: p.Eye})
			if err != nil {
				return err
			}
			p.copyTile(img, kept.Add(p.Area.Min), tile, kept.Min.Sub(drawn.Min))
		}
	}
	return nil
}

func (p *Pane) copyTile(img *image.NRGBA, to image.Rectangle, tile *image.NRGBA, from image.Point) {
	channels := p.Channels()
	for y := range to.Dy() {
		row, source := img.Pix[img.PixOffset(to.Min.X, to.Min.Y+y):][:4*to.Dx()], tile.Pix[tile.PixOffset(from.X, from.Y+y):]
		if channels[0] { // the left eye comes first, and the right then takes its share
			copy(row, source)
			continue
		}
		for x := 0; x < len(row); x += 4 {
			row[x+1], row[x+2], row[x+3] = source[x+1], source[x+2], max(row[x+3], source[x+3])
		}
	}
}
