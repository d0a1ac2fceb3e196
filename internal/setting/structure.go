package setting

import (
	"reflect"
	"slices"
)

// Open returns the settings of a Group, ready to be changed. An optional one gets a
// value of its own: a copy of what it had, or else one with its fields' default tags.
func (s Setting) Open() []Setting {
	if !s.Optional() {
		return fieldsOf(s.field)
	}
	fresh := reflect.New(s.valueType())
	fields := fieldsOf(fresh)
	if !s.Auto() {
		fresh.Elem().Set(s.field.Elem())
	} else {
		for _, field := range fields {
			if field.initial != "" {
				_ = field.Set(field.initial) // a test holds that every default tag is valid
			}
		}
	}
	s.field.Set(fresh)
	return fields
}

// Clear empties a List.
func (s Setting) Clear() { s.field.SetZero() }

// Append lengthens a List and returns its new element.
func (s Setting) Append() Setting {
	s.field.Set(reflect.Append(s.field, s.Element().field))
	return s.element(s.field.Len() - 1)
}

// Element returns a spare element of a List, to be looked at.
func (s Setting) Element() Setting {
	s.field = reflect.New(s.field.Type().Elem()).Elem()
	return s
}

func (s Setting) element(i int) Setting {
	s.field = s.field.Index(i)
	return s
}

// Values spells all that a Choice or Bool can be.
func (s Setting) Values() []string {
	values := s.Choices()
	if s.Kind() == Bool {
		values = []string{"false", "true"}
	}
	if s.Optional() {
		return append([]string{auto}, values...)
	}
	return values
}

// Step spells the value that is some places on from the present one of a Choice or Bool, round and round.
func (s Setting) Step(by int) string {
	values := s.Values()
	return values[(slices.Index(values, s.String())+by%len(values)+len(values))%len(values)]
}
