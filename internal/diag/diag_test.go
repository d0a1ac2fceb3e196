package diag

import (
	"errors"
	"testing"
)

func TestErrorGivesWhatIsKnownOfThePlace(t *testing.T) {
	cause := errors.New("bad")
	for want, err := range map[string]error{
		"a.obj: bad":      &Error{File: "a.obj", Err: cause},
		"a.obj:3: bad":    Errorf("a.obj", 3, "%w", cause),
		"a.yaml:3:7: bad": &Error{File: "a.yaml", Line: 3, Column: 7, Err: cause},
	} {
		if err.Error() != want || !errors.Is(err, cause) {
			t.Errorf("got %q, want %q", err, want)
		}
	}
}

func TestPrintableDisarmsEscapes(t *testing.T) {
	if got, want := Printable("é\x1b[2J\n\xff\u202e"), `é\x1b[2J\n\xff\u202e`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
