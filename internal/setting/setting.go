// Package setting reads the declarations of settings: struct fields with a key
// tag. Flags, scene-file keys, controls and the reference all come from them.
//
//	key    the name in a scene file
//	flag   the name on the command line, if it has one
//	help   one line on what it does
//	range  "low,high" for a number; either may be left out
//	default  its value when an optional group is first given; others have constructors
//
// A pointer field is optional: nil, spelled "auto", leaves the choice to Gnomon.
// An integer type with a Names method is a choice among those names.
package setting

import (
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/gnomon/gnomon/scene"
)

// Kind is the sort of value that a setting holds.
type Kind uint8

// The kinds.
const (
	Bool Kind = iota
	Integer
	Number
	Text
	Choice
	// Vector is a fixed count of numbers.
	Vector
	Color
	Background
	// Group is a struct of further settings, and List a slice of any one kind.
	Group
	List
)

// Setting is one declared field of one struct.
type Setting struct {
	Key, Flag, Help string
	// Low and High bound a number; they are infinite if nothing does.
	Low, High float64

	initial string
	field   reflect.Value
}

type named interface{ Names() []string }

// Of returns the settings of a struct, in the order of its fields.
func Of[T any](structure *T) []Setting { return fieldsOf(reflect.ValueOf(structure).Elem()) }

func fieldsOf(structure reflect.Value) []Setting {
	for structure.Kind() == reflect.Interface || structure.Kind() == reflect.Pointer {
		structure = structure.Elem()
	}
	var settings []Setting
	for field, value := range structure.Fields() {
		if key, declared := field.Tag.Lookup("key"); declared {
			low, high, _ := strings.Cut(field.Tag.Get("range"), ",")
			settings = append(settings, Setting{key, field.Tag.Get("flag"), field.Tag.Get("help"), bound(low, -1), bound(high, 1), field.Tag.Get("default"), value})
		} else if field.Anonymous && value.Kind() == reflect.Struct {
			settings = append(settings, fieldsOf(value)...)
		}
	}
	return settings
}

func bound(text string, sign int) float64 {
	if value, err := strconv.ParseFloat(text, 64); err == nil {
		return value
	}
	return math.Inf(sign)
}

// Optional reports whether the setting may be left to Gnomon.
func (s Setting) Optional() bool { return s.field.Kind() == reflect.Pointer }

// Auto reports whether the setting is left to Gnomon.
func (s Setting) Auto() bool { return s.Optional() && s.field.IsNil() }

func (s Setting) valueType() reflect.Type {
	if s.Optional() {
		return s.field.Type().Elem()
	}
	return s.field.Type()
}

// Kind returns the sort of value that the setting holds.
func (s Setting) Kind() Kind {
	switch t := s.valueType(); {
	case t == reflect.TypeFor[scene.Color]():
		return Color
	case t == reflect.TypeFor[scene.Background]():
		return Background
	case t.Implements(reflect.TypeFor[named]()):
		return Choice
	case t.Kind() == reflect.Bool:
		return Bool
	case t.Kind() == reflect.String:
		return Text
	case t.Kind() == reflect.Float64:
		return Number
	case t.Kind() == reflect.Array:
		return Vector
	case t.Kind() == reflect.Struct:
		return Group
	case t.Kind() == reflect.Slice:
		return List
	}
	return Integer
}

// Choices returns the names of a Choice's values.
func (s Setting) Choices() []string {
	if choice, ok := reflect.TypeAssert[named](reflect.Zero(s.valueType())); ok {
		return choice.Names()
	}
	return nil
}

// Len returns the count of numbers in a Vector.
func (s Setting) Len() int { return s.valueType().Len() }

// Name returns the spelling of a choice's value.
func Name[T interface {
	~uint8
	named
}](choice T) string {
	return choice.Names()[choice]
}
