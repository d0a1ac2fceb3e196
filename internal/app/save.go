//go:build cgo

package app

import (
	"io"

	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/ui"
)

// saveScene writes a scene file that gives the picture, beside the screenshots.
func (v *viewer) saveScene() {
	if v.gliding() {
		v.glide.Settle(v.steer())
	}
	d, dir := v.document, v.config.ScreenshotDir
	options := v.config.Options(d.paths)
	snapshot := scenefile.Snapshot{
		Scene: new(d.settled()), Sources: d.paths, Import: options.Import, Style: options.Style,
		LightsMoved: d.lightMoved, Switched: d.switched,
	}
	if snapshot.Width, snapshot.Height = v.pictureSize(); len(d.paths) == 0 {
		snapshot.Sources = []string{v.config.Demo}
	}
	path, err := output.NewFile(dir, stemOf(d.paths), ".yaml", func(w io.Writer) error {
		text, err := snapshot.Marshal(dir)
		if err == nil {
			_, err = w.Write(text)
		}
		return err
	})
	v.reportSaved(path, err)
}

func (v *viewer) reportSaved(path string, err error) {
	if err != nil {
		v.report(ui.Failure, err.Error())
	} else {
		v.report(ui.Note, "Saved "+path)
	}
}
