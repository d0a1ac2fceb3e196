// Package threemf reads 3D Manufacturing Format packages, with the materials and production extensions.
package threemf

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
)

// archive is a package, whose model parts are read when they are first needed.
type archive struct {
	context *format.Context
	file    *input.File
	entries map[string]*zip.File
	models  map[string]*model
	// room is how many more bytes may be unpacked.
	room uint64
}

// Sniff reports whether a file is a ZIP archive, as 3MF is.
func Sniff(file *input.File) bool { return bytes.HasPrefix(file.Head, []byte("PK\x03\x04")) }

// Read is a format.Reader. Its result is in millimetres.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	zipped, err := zip.NewReader(file.From(0), file.Size)
	if zipped == nil {
		return nil, file.Errorf("is not a whole ZIP archive, as 3MF must be (%w); copy or export it again", err)
	}
	a := &archive{c, file, map[string]*zip.File{}, map[string]*model{}, uint64(file.ExpansionLimit())}
	for _, entry := range zipped.File {
		a.entries[partKey(entry.Name)] = entry
	}
	start, err := a.startPart()
	if err != nil {
		return nil, err
	}
	root, err := a.model(start)
	if err != nil {
		return nil, err
	}
	if err := a.assemble(&root.build, 0); err != nil {
		return nil, err
	}
	return root.build.node, nil
}

// partKey makes equal the spellings of a part's name.
func partKey(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(path.Clean("/" + strings.ReplaceAll(name, `\`, "/")))
}

// place names a part in a message.
func (a *archive) place(name string) string { return a.file.Path + path.Clean("/"+name) }

// open returns the content of a part, which holds nothing that needs closing.
func (a *archive) open(name string) (io.Reader, error) {
	entry := a.entries[partKey(name)]
	if entry == nil {
		return nil, a.file.Errorf("the archive has no part %q; export it again as 3MF", name)
	}
	// archive/zip fails as soon as a part passes its stated size.
	if entry.UncompressedSize64 > a.room {
		return nil, a.file.Errorf("with %q it expands to more than %d MB; if that is right, save it with less compression", name, a.file.ExpansionLimit()>>20)
	}
	a.room -= entry.UncompressedSize64
	content, err := entry.Open()
	if err != nil {
		return nil, a.file.Errorf("%q cannot be unpacked (%w); export the model again", name, err)
	}
	if a.file.OnRead != nil {
		a.file.OnRead(int(min(entry.CompressedSize64, uint64(a.file.Size))))
	}
	return content, nil
}

// eachTag visits the tags of a part, and gives any error its place.
func (a *archive) eachTag(name string, visit func(*tags) error) error {
	content, err := a.open(name)
	if err != nil {
		return err
	}
	t := newTags(content)
	if err := t.each(func() error { return visit(t) }); err != nil {
		return diag.Errorf(a.place(name), t.line, "%w", err)
	}
	return nil
}

func (a *archive) startPart() (name string, err error) {
	const relationships = "/_rels/.rels"
	if a.entries[relationships] != nil {
		err = a.eachTag(relationships, func(t *tags) error {
			if strings.HasSuffix(t.text("Type"), "/3dmodel") {
				name = cmp.Or(name, t.text("Target"))
			}
			return nil
		})
	}
	return cmp.Or(name, "/3D/3dmodel.model"), err
}

func (a *archive) model(name string) (*model, error) {
	if m := a.models[partKey(name)]; m != nil {
		return m, nil
	}
	m := newModel(a, name)
	a.models[partKey(name)] = m
	err := a.eachTag(name, m.read)
	if err == nil && !m.ended {
		err = diag.Errorf(a.place(name), 0, "the model does not end; it is truncated, so export it again")
	}
	return m, err
}

// The limits on components, which docs/formats.md states.
const (
	maxDepth     = 256
	maxInstances = 2_000_000
)

// assemble gives an object's node its components. Each object is assembled once, and then shared.
func (a *archive) assemble(o *object, depth int) error {
	if o.instances > 0 {
		return nil
	}
	instances := 1
	for _, c := range o.components {
		fail := func(cause error) error { return diag.Errorf(a.place(o.part), c.line, "%w", cause) }
		m, err := a.model(cmp.Or(c.part, o.part))
		if err != nil {
			return err
		}
		child := m.objects[c.id]
		if child == nil {
			return fail(fmt.Errorf("object %d is not defined; export the model again", c.id))
		}
		if depth == maxDepth {
			return fail(fmt.Errorf("object %d contains itself, or is more than %d components deep; break the cycle", c.id, maxDepth))
		}
		if err := a.assemble(child, depth+1); err != nil {
			return err
		}
		if instances += child.instances; instances > maxInstances {
			return fail(errors.New("the components make more than 2,000,000 objects; use fewer"))
		}
		if placed := *child.node; len(placed.Parts)+len(placed.Children) > 0 {
			placed.Transform = c.transform
			o.node.Children = append(o.node.Children, &placed)
		}
	}
	o.instances = instances
	return nil
}
