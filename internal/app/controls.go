//go:build cgo

package app

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

const commonSection = "Common"

func commonFlags() []string {
	return []string{"view", "projection", "draw", "shading", "shadows", "background", "exposure", "ambient", "ground", "grid", "four-views"}
}

// addSettings gives every setting that has a flag one control: among the common ones, or else under its group.
func (v *viewer) addSettings() {
	s, listed := v.document.Scene, map[string]bool{}
	section := func(title string, settings []setting.Setting) {
		p := &v.panel
		if settings = slices.DeleteFunc(settings, func(s setting.Setting) bool { return listed[s.Flag] }); len(settings) > 0 {
			p.add(ui.Row{Kind: ui.Heading, Label: title, Open: p.open[title], Press: func() { p.open[title] = !p.open[title] }})
		}
		for _, s := range settings {
			if listed[s.Flag] = true; p.open[title] {
				v.addControl(s)
			}
		}
	}
	var common []setting.Setting
	all := setting.Flags(s)
	for _, flag := range commonFlags() {
		common = append(common, all[slices.IndexFunc(all, func(s setting.Setting) bool { return s.Flag == flag })])
	}
	section(commonSection, common)
	section("Inspection", setting.Flags(&s.Render.Inspection))
	for _, group := range setting.Of(s) {
		section(labelOf(group.Key), group.Flags())
	}
}

// labelOf turns a key or a flag into words.
func labelOf(key string) string {
	switch key {
	case "fov", "vrp", "vpn", "vup", "prp":
		return strings.ToUpper(key)
	}
	return sentence(strings.NewReplacer("_", " ", "-", " ", "color", "colour").Replace(key))
}

func sentence(text string) string {
	first := min(1, len(text))
	return strings.ToUpper(text[:first]) + text[first:]
}

func (v *viewer) addControl(s setting.Setting) {
	set := func(value string) { v.change(s.Flag, value) }
	row := ui.Row{Kind: ui.Field, Label: labelOf(s.Key), Value: diag.Printable(s.String()), Help: sentence(s.Help), Dim: s.Auto(), Enter: set}
	if s.Optional() && !s.Auto() {
		row.Reset = func() { set("auto") }
	}
	if s.Flag == "section" {
		axis := ui.Row{Label: "Section axis", Value: v.document.sectionAxis(), Help: "Cut through the middle, across an axis"}
		v.addMenu("section axis", axis, sectionChoices(), v.cutAcross)
	}
	switch s.Kind() {
	case setting.Bool:
		row.Kind, row.On, row.Enter, row.Press = ui.Switch, row.Value == "true", nil, func() { set(s.Step(1)) }
	case setting.Choice:
		v.addMenu(s.Flag, row, s.Values(), set)
		return
	case setting.Color, setting.Background:
		v.addSwatch(s.Flag, row, set)
		return
	case setting.Integer, setting.Number:
		if !math.IsInf(s.High-s.Low, 0) {
			makeSlider(&row, s, set)
		}
		row.Value = rounded(row.Value)
	case setting.Vector:
		row.Value = rounded(row.Value)
	}
	v.panel.add(row)
}

// rounded shortens numbers with commas between them.
func rounded(text string) string {
	words := strings.Split(text, ",")
	for i, word := range words {
		if number, err := strconv.ParseFloat(word, 64); err == nil && math.Abs(number) < 1e9 {
			words[i] = strconv.FormatFloat(number+0, 'g', max(3, len(strconv.Itoa(int(math.Abs(number))))+1), 64)
		}
	}
	return strings.Join(words, ", ")
}

func makeSlider(row *ui.Row, s setting.Setting, set func(string)) {
	// A wide range of sizes gives more of the track to the small ones.
	curve := 1.0
	if s.Low > 0 && s.High > 50 && s.High > 50*s.Low {
		curve = 2
	}
	if value, err := strconv.ParseFloat(row.Value, 64); err == nil {
		row.Fraction = math.Pow(min(max((value-s.Low)/(s.High-s.Low), 0), 1), 1/curve)
	}
	row.Kind, row.Slide = ui.Slider, func(fraction float64) {
		value, steps := s.Low+(s.High-s.Low)*math.Pow(fraction, curve), 100.0
		if s.Kind() == setting.Integer || s.High-s.Low > 80 && math.Abs(value) >= 4 {
			steps = 1
		} else if s.High-s.Low > 10 {
			steps = 10
		}
		set(strconv.FormatFloat(min(max(math.Round(value*steps)/steps+0, s.Low), s.High), 'g', -1, 64))
	}
}

// unfolding makes a row show and hide what belongs under it, and reports whether that is shown.
func (p *panel) unfolding(id string, row ui.Row) bool {
	row.Open = p.unfolded == id
	row.Press = func() {
		if p.unfolded = id; row.Open {
			p.unfolded = ""
		}
	}
	p.add(row)
	return row.Open
}

func (v *viewer) addMenu(id string, row ui.Row, choices []string, choose func(string)) {
	if row.Kind, row.Enter = ui.Menu, nil; !v.panel.unfolding(id, row) {
		return
	}
	for _, choice := range choices {
		v.panel.add(ui.Row{Kind: ui.Option, Label: choice, On: choice == row.Value, Help: row.Help, Press: func() {
			v.panel.unfolded = ""
			choose(choice)
		}})
	}
}

func (v *viewer) addSwatch(id string, row ui.Row, set func(string)) {
	shade := scene.Hex(0x808080)
	if b, err := colors.ParseBackground(row.Value); err == nil && !b.Transparent {
		if shade = b.Color; b.Gradient != nil {
			shade = colors.At(b.Gradient, 0.5)
		}
		shade = colors.Encoded(shade)
		row.Color = color.NRGBA{srgb.Byte(shade.RGB[0]), srgb.Byte(shade.RGB[1]), srgb.Byte(shade.RGB[2]), 0xff}
	}
	if row.Kind = ui.Swatch; !v.panel.unfolding(id, row) {
		return
	}
	for i, name := range []string{"Red", "Green", "Blue"} {
		level, mix := srgb.Byte(shade.RGB[i]), func(fraction float64) {
			mixed := shade
			mixed.RGB[i] = float32(math.Round(fraction*255)) / 255
			set(colors.Format(mixed))
		}
		v.panel.add(ui.Row{
			Kind: ui.Slider, Label: name, Depth: 1, Value: strconv.Itoa(int(level)), Fraction: float64(level) / 255, Help: row.Help,
			Slide: mix, Enter: func(text string) {
				if level, err := strconv.ParseUint(text, 10, 8); err == nil {
					mix(float64(level) / 255)
				} else {
					v.toast(ui.Failure, name+" must be a whole number from 0 to 255")
				}
			},
		})
	}
}
