package threemf

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// model is one model part of a package.
type model struct {
	*archive
	part        string
	millimetres float64
	objects     map[int]*object
	groups      map[int]*group
	textures    map[int]*scene.Material
	build       object
	ended       bool

	// These are the elements that are open.
	object *object
	mesh   mesh
	group  *group
}

// object is a mesh or a list of components. The build is one too.
type object struct {
	node       *scene.Node
	part       string
	components []component
	// instances counts the objects that it stands for, once it is assembled.
	instances int
}

type component struct {
	id, line  int
	part      string
	transform vmath.Mat4d
}

func newModel(a *archive, part string) *model {
	return &model{
		archive: a, part: part, millimetres: 1, build: object{node: new(scene.Node), part: part},
		objects: map[int]*object{}, groups: map[int]*group{}, textures: map[int]*scene.Material{}, group: new(group),
	}
}

func (m *model) read(t *tags) error {
	switch string(t.name) {
	case "vertex":
		return m.mesh.addVertex(t, m.millimetres)
	case "triangle":
		return m.mesh.addTriangle(t, m.groups)
	case "model":
		return m.readHeader(t)
	case "/model":
		m.ended = true
	case "object":
		m.object = &object{node: &scene.Node{Name: t.text("name")}, part: m.part}
		m.objects[t.index("id", -1)] = m.object
		m.mesh = mesh{groupID: t.index("pid", -1), entry: t.index("pindex", 0)}
	case "/mesh":
		if m.object != nil {
			m.mesh.finish(m.context, m.file, m.object.node)
		}
		m.mesh = mesh{}
	case "component":
		return m.addComponent(m.object, t)
	case "item":
		return m.addComponent(&m.build, t)
	default:
		return m.readProperty(t)
	}
	return nil
}

func (m *model) readHeader(t *tags) error {
	units := map[string]float64{"micron": 0.001, "": 1, "millimeter": 1, "centimeter": 10, "inch": 25.4, "foot": 304.8, "meter": 1000}
	if m.millimetres = units[strings.ToLower(t.text("unit"))]; m.millimetres == 0 {
		return fmt.Errorf("the unit %s is unknown; export the model in millimetres", input.Quote(t.raw("unit")))
	}
	for prefix := range strings.FieldsSeq(t.text("requiredextensions")) {
		namespace := t.text("xmlns:" + prefix)
		switch strings.TrimPrefix(namespace, "http://schemas.microsoft.com/3dmanufacturing/") {
		case "core/2015/02", "material/2015/02", "production/2015/06":
		default:
			return fmt.Errorf("it requires the extension %q (%q), which is not supported; export it as a plain mesh", prefix, namespace)
		}
	}
	return nil
}

func (m *model) addComponent(to *object, t *tags) error {
	if to == nil {
		return errors.New("a component is outside any object; export the model again")
	}
	c := component{id: t.index("objectid", -1), line: t.line, part: t.text("path")}
	if words := strings.Fields(t.text("transform")); len(words) > 0 {
		var values [12]float64
		valid := input.Scan([]byte(strings.Join(words, " "))).Floats(values[:]) == len(values)
		// 3MF multiplies row vectors, so its four rows are these columns.
		c.transform[15] = 1
		for i, value := range values {
			if i >= 9 {
				value *= m.millimetres
			}
			c.transform[i+i/3], valid = value, valid && math.Abs(value) <= math.MaxFloat32
		}
		if !valid {
			return errors.New("a transform needs 12 finite numbers; export the model again")
		}
	}
	to.components = append(to.components, c)
	return nil
}
