package setting

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/scene"
)

const auto = "auto"

// Set reads the value from text, as a flag spells it. On an error nothing changes.
func (s Setting) Set(text string) error {
	if s.Optional() && text == auto {
		s.field.SetZero()
		return nil
	}
	// A fresh value, so that whoever shares the old pointer is not affected.
	fresh := reflect.New(s.valueType())
	if err := s.parse(fresh.Elem(), text); err != nil {
		return err
	}
	if !s.Optional() {
		fresh = fresh.Elem()
	}
	s.field.Set(fresh)
	return nil
}

func (s Setting) parse(into reflect.Value, text string) error {
	switch s.Kind() {
	case Bool:
		return parseBool(into, text)
	case Integer, Number:
		return s.parseNumber(into, text)
	case Text:
		into.SetString(text)
		return nil
	case Choice:
		index, err := Choose(text, s.Choices())
		into.SetUint(uint64(index))
		return err
	case Vector:
		return s.parseVector(into, text)
	case Color:
		color, err := colors.Parse(text)
		into.Set(reflect.ValueOf(color))
		return err
	case Background:
		background, err := colors.ParseBackground(text)
		into.Set(reflect.ValueOf(background))
		return err
	}
	return fmt.Errorf("%q is a single value, where several belong", text)
}

func parseBool(into reflect.Value, text string) error {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "yes", "on", "1":
		into.SetBool(true)
	case "false", "no", "off", "0":
	default:
		return fmt.Errorf("%q is neither true nor false", text)
	}
	return nil
}

func (s Setting) parseNumber(into reflect.Value, text string) error {
	text = strings.TrimSpace(text)
	value, err := strconv.ParseFloat(text, 64)
	if whole, wholeErr := strconv.ParseInt(text, 0, 64); err != nil && wholeErr == nil {
		value, err = float64(whole), nil // hexadecimal or binary
	}
	switch {
	case err != nil || math.IsNaN(value) || math.IsInf(value, 0):
		return fmt.Errorf("%q is not a number", text)
	case value < s.Low || value > s.High:
		return fmt.Errorf("%s is out of range; it must be %s", text, s.Range())
	case into.CanFloat():
		into.SetFloat(value)
	case value != math.Trunc(value) || math.Abs(value) > math.MaxInt32:
		return fmt.Errorf("%s is not a whole number of a usable size", text)
	default:
		into.Set(reflect.ValueOf(int64(value)).Convert(into.Type()))
	}
	return nil
}

// Range words the bounds of a number, or returns "" if it has none.
func (s Setting) Range() string {
	switch {
	case !math.IsInf(s.High, 1):
		return fmt.Sprintf("from %g to %g", s.Low, s.High)
	case !math.IsInf(s.Low, -1):
		return fmt.Sprintf("%g or more", s.Low)
	}
	return ""
}

func (s Setting) parseVector(into reflect.Value, text string) error {
	words := strings.Split(text, ",")
	if len(words) != into.Len() {
		return fmt.Errorf("%q should be %d numbers with commas between them", text, into.Len())
	}
	for i, word := range words {
		if err := s.parseNumber(into.Index(i), word); err != nil {
			return err
		}
	}
	return nil
}

// String spells the value so that Set gives it back. That of a Group or List only tells it from others.
func (s Setting) String() string {
	if s.Auto() {
		return auto
	}
	value := reflect.Indirect(s.field)
	switch v := value.Interface().(type) {
	case scene.Color:
		return colors.Format(v)
	case scene.Background:
		return colors.FormatBackground(v)
	case named:
		return v.Names()[value.Uint()]
	}
	switch s.Kind() {
	case Vector:
		return strings.Join(strings.Fields(strings.Trim(fmt.Sprint(value), "[]")), ",")
	case Group:
		return fmt.Sprint(fieldsOf(value))
	case List:
		elements := make([]Setting, value.Len())
		for i := range elements {
			elements[i] = s.element(i)
		}
		return fmt.Sprint(elements)
	}
	return fmt.Sprint(value)
}

// Choose returns the index of word among the choices.
func Choose(word string, choices []string) (int, error) {
	index := slices.Index(choices, strings.ToLower(strings.TrimSpace(word)))
	if index < 0 {
		return 0, fmt.Errorf("%q is not one of %s; did you mean %q?", word, strings.Join(choices, ", "), Nearest(word, choices))
	}
	return index, nil
}

// Nearest returns the known word that is fewest edits from word; there must be one.
func Nearest(word string, known []string) string {
	word = strings.ToLower(word[:min(len(word), 64)])
	distance := func(candidate string) int {
		candidate = strings.ToLower(candidate)
		edits := 2 * levenshtein.ComputeDistance(word, candidate)
		if min(len(word), len(candidate)) > 2 && (strings.HasPrefix(word, candidate) || strings.HasPrefix(candidate, word)) {
			return min(edits, 3) // "translation" means translate, however many letters it adds
		}
		return edits
	}
	return slices.MinFunc(known, func(a, b string) int { return distance(a) - distance(b) })
}
