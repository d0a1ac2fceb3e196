package scenefile

import (
	"slices"

	"github.com/gnomon/gnomon/internal/pattern"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// Schema is the part of JSON Schema, draft 7, that scene files need.
type Schema struct {
	Dialect     string            `json:"$schema,omitempty"`
	Ref         string            `json:"$ref,omitempty"`
	Description string            `json:"description,omitempty"`
	Type        string            `json:"type,omitempty"`
	Const       string            `json:"const,omitempty"`
	Enum        []string          `json:"enum,omitempty"`
	Minimum     *float64          `json:"minimum,omitempty"`
	Maximum     *float64          `json:"maximum,omitempty"`
	Items       *Schema           `json:"items,omitempty"`
	MinItems    int               `json:"minItems,omitempty"`
	MaxItems    int               `json:"maxItems,omitempty"`
	AnyOf       []Schema          `json:"anyOf,omitempty"`
	Not         *Schema           `json:"not,omitempty"`
	Required    []string          `json:"required,omitempty"`
	Properties  map[string]Schema `json:"properties,omitempty"`
	Others      *Schema           `json:"additionalProperties,omitempty"`
	Definitions map[string]Schema `json:"definitions,omitempty"`
}

// Section is one kind of mapping, and the keys that it takes.
type Section struct {
	Name string
	Keys []Key
}

// Sections describes the format with the very keys that read it; the first is the whole file.
func Sections() []Section {
	r, light, place := &reader{scene: scene.New()}, scene.NewLight(scene.Directional), newPlacement()
	sections := []Section{
		{"file", r.documentKeys()},
		{"import", keysOf(r, new(scene.Import))},
		{"style", keysOf(r, new(scene.Style))},
		{"light", keysOf(r, &light)},
		{"material", r.materialKeys(scene.NewMaterial())},
		{"texture", r.textureKeys(&textureSource{Pattern: pattern.New()}, new(scene.Texture))},
		{"node", r.nodeKeys(new(scene.Node), new(nodeFields), &place)},
	}
	for _, kind := range shapeKinds() {
		sections = append(sections, Section{kind.name, r.shapeKeys(&shapeSource{shapeKind: kind})})
	}
	sections = append(sections, Section{"operand", r.operandKeys(nil, new(operandFields), &place)}, Section{"figure", r.figureKeys(new(scene.NewFigure(scene.FigureLine)))})
	// Each group of settings is a section too, placed after the one that has it.
	for i := 0; i < len(sections); i++ {
		for _, key := range slices.Backward(sections[i].Keys) {
			known := slices.ContainsFunc(sections, func(s Section) bool { return s.Name == key.Name })
			if s := key.Type.Setting; s != nil && s.Kind() == setting.Group && !known {
				sections = slices.Insert(sections, i+1, Section{key.Name, r.settingKeys(s.Open())})
			}
		}
	}
	return sections
}

// Words says what the key takes, in Markdown.
func (k Key) Words() string { return k.Type.spelled().Words }

// JSONSchema returns the schema with which editors check and complete scene files.
func JSONSchema() Schema {
	definitions := map[string]Schema{}
	for _, s := range Sections() {
		object := Schema{Type: "object", Properties: map[string]Schema{}, Others: &Schema{Not: &Schema{}}}
		for _, key := range s.Keys {
			property := key.Type.spelled().Schema
			if s := key.Type.Setting; s != nil && s.Optional() && s.Kind() != setting.Group {
				property = Schema{AnyOf: []Schema{property, {Const: "auto"}}}
			}
			property.Description = key.Help
			if object.Properties[key.Name] = property; key.Name == "type" {
				object.Required = []string{"type"}
			}
		}
		definitions[s.Name] = object
	}
	var shapes Schema
	for _, kind := range shapeKinds() {
		shapes.AnyOf = append(shapes.AnyOf, section(kind.name).Schema)
	}
	schema := definitions["file"]
	delete(definitions, "file")
	definitions["shape"] = shapes
	schema.Dialect, schema.Description, schema.Definitions = "http://json-schema.org/draft-07/schema#", "A Gnomon scene", definitions
	return schema
}
