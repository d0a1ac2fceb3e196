//go:build cgo

package app

import (
	"fmt"
	"math"
	"strings"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/ui"
)

const (
	settingsTab = iota
	treeTab
	factsTab
)

// panel is the side panel. Its rows are made afresh whenever they are stale.
type panel struct {
	ui.Panel
	shown, stale bool
	// open holds the titles of the open sections, and unfolded the flag whose choices or channels are shown.
	open     map[string]bool
	unfolded string
	driver   string
}

func newPanel() panel {
	return panel{Panel: ui.Panel{Tabs: []string{"Settings", "Scene", "Info"}}, open: map[string]bool{commonSection: true}}
}

func (v *viewer) togglePanel() {
	before, _ := v.pictureSize()
	v.panel.shown, v.panel.stale = !v.panel.shown, true
	v.panel.Release()
	v.refit()
	switch after, _ := v.pictureSize(); {
	case v.document == nil || v.animated() && v.document.rig.Untouched(): // it may be riding the model's camera
	case after < before:
		v.steer().MakeRoom(float64(before) / float64(after))
	default:
		v.steer().TakeRoom()
	}
}

// pictureSize returns the pixels that the panel leaves. In a window too narrow for both, it covers the picture.
func (v *viewer) pictureSize() (width, height int) {
	w := v.window
	if taken := int(math.Round(ui.PanelWidth * w.scale)); v.panel.shown && w.width >= taken*3/2 {
		return w.width - taken, w.height
	}
	return w.width, w.height
}

func (v *viewer) onPanel(at ui.Point) bool { return v.panel.shown && v.readyPanel().Contains(at) }

// readyPanel brings the panel up to date, since events may come faster than frames.
func (v *viewer) readyPanel() *panel {
	p, w := &v.panel, v.window
	if p.Place(float64(w.width)/w.scale, float64(w.height)/w.scale); !p.stale {
		return p
	}
	switch p.Rows, p.stale = p.Rows[:0], false; {
	case v.document == nil:
	case p.Tab == settingsTab:
		v.addSettings()
	case p.Tab == treeTab:
		v.addBranches(v.document.Scene.Nodes, 0, false)
	case p.Tab == factsTab:
		v.addFacts()
	}
	return p
}

func (p *panel) add(rows ...ui.Row) { p.Rows = append(p.Rows, rows...) }

func (v *viewer) drawPanel(canvas *ui.Canvas) {
	if !v.panel.shown {
		return
	}
	p := v.readyPanel()
	if p.driver == "" {
		p.driver, _, _ = strings.Cut(diag.Printable(v.renderer.Driver()), " (")
	}
	p.Status = fmt.Sprintf("%.1f ms a frame, on %s", v.picture.took.Seconds()*1000, p.driver)
	p.Draw(canvas)
}

// editorKey is a key pressed while a field is being typed in.
func (v *viewer) editorKey(code glfw.Key) {
	switch editor := &v.panel.Editor; code {
	case glfw.KeyEnter, glfw.KeyKPEnter, glfw.KeyTab:
		editor.Accept()
	case glfw.KeyEscape:
		editor.Cancel()
	case glfw.KeyBackspace, glfw.KeyDelete:
		editor.Erase()
	case glfw.KeyRight, glfw.KeyEnd:
		editor.Deselect()
	}
	v.exposed = true
}

func (v *viewer) typed(char rune) {
	if v.panel.Editor.Active() {
		v.panel.Editor.Type(string(char))
		v.exposed = true
	}
}
