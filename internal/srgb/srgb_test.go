package srgb

import "testing"

func TestHalfTheLightIs188(t *testing.T) {
	if got := Byte(Encode(0.5)); got != 188 {
		t.Errorf("got %d", got)
	}
}

func TestEveryByteSurvivesARoundTrip(t *testing.T) {
	for b := range 256 {
		if got := Byte(Encode(Decode(float32(b) / 255))); int(got) != b {
			t.Errorf("%d came back as %d", b, got)
		}
	}
}
