package scenefile

import (
	"math"
	"strconv"
	"strings"

	"github.com/gnomon/gnomon/internal/setting"
)

// Type is what a key takes: a declared setting, or else the words and schema given.
type Type struct {
	Setting *setting.Setting
	Words   string
	Schema  Schema
}

func textType() Type   { return Type{Words: "text", Schema: Schema{Type: "string"}} }
func numberType() Type { return Type{Words: "number", Schema: Schema{Type: "number"}} }

func numbers(count int) Type {
	return Type{Words: strconv.Itoa(count) + " numbers", Schema: Schema{Type: "array", Items: &Schema{Type: "number"}, MinItems: count, MaxItems: count}}
}

func section(name string) Type {
	return Type{Words: "[" + name + "](#" + name + ")", Schema: Schema{Ref: "#/definitions/" + name}}
}

func listOf(item Type) Type {
	return Type{Words: "list of " + item.Words, Schema: Schema{Type: "array", Items: &item.Schema}}
}

func namesOf(item Type) Type {
	return Type{Words: "name: " + item.Words, Schema: Schema{Type: "object", Others: &item.Schema}}
}

func either(a, b Type) Type {
	return Type{Words: a.Words + " or " + b.Words, Schema: Schema{AnyOf: []Schema{a.Schema, b.Schema}}}
}

// container reports whether the key holds others, so that leaving it empty means no more than leaving it out.
func (t Type) container() bool {
	if t.Setting != nil {
		return t.Setting.Kind() == setting.Group
	}
	return t.Schema.Type == "object" || t.Schema.Type == "array" && t.Schema.MinItems == 0
}

// spelled returns the type with its words and schema filled in.
func (t Type) spelled() Type {
	s := t.Setting
	if s == nil {
		return t
	}
	switch s.Kind() {
	case setting.Bool:
		return Type{Words: "true or false", Schema: Schema{Type: "boolean"}}
	case setting.Integer, setting.Number:
		return boundedNumber(s)
	case setting.Choice:
		return Type{Words: "`" + strings.Join(s.Choices(), "`, `") + "`", Schema: Schema{Enum: s.Choices()}}
	case setting.Vector:
		return numbers(s.Len())
	case setting.Color, setting.Background:
		return Type{Words: "colour", Schema: either(textType(), either(numberType(), numbers(3))).Schema}
	case setting.Group:
		return section(s.Key)
	case setting.List:
		return listOf(Type{Setting: new(s.Element())}.spelled())
	}
	return textType()
}

func boundedNumber(s *setting.Setting) Type {
	t := numberType()
	if s.Kind() == setting.Integer {
		t = Type{Words: "whole number", Schema: Schema{Type: "integer"}}
	}
	if !math.IsInf(s.Low, 0) {
		t.Words, t.Schema.Minimum = t.Words+", "+s.Range(), &s.Low
	}
	if !math.IsInf(s.High, 0) {
		t.Schema.Maximum = &s.High
	}
	return t
}
