package input

import (
	"bytes"
	"compress/gzip"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func TestFloatAgreesWithStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50_000 {
		value := random.NormFloat64() * math.Pow10(random.IntN(60)-30)
		word := strconv.FormatFloat(value, "feE"[random.IntN(3)], random.IntN(20), 64)
		want, _ := strconv.ParseFloat(word, 64)
		for _, spelling := range []string{word, word + " 12345678", strings.Replace(word, ".", ",", 1) + "\r\n"} {
			if got, ok := Scan([]byte(spelling)).Float(); !ok || math.Abs(got-want) > 3e-16*math.Abs(want) {
				t.Fatalf("%q read as %v, %v", spelling, got, ok)
			}
		}
	}
}

func TestFloatRefusesWhatIsNoNumber(t *testing.T) {
	for _, word := range []string{"", "-", ".", "1e", "3.1+e2", "1,2,3", "1.5x", "0.1234:678 1 2 3", "\n1"} {
		if value, ok := Scan([]byte(word)).Float(); ok {
			t.Errorf("%q read as %v", word, value)
		}
	}
}

func TestSpansHoldWholeLines(t *testing.T) {
	const lines = 150_000
	for _, line := range []string{"a b c\n", "a b c\r\n", "a b c\r", "a \\\r\nb\\\nc\n"} {
		file := FromBytes("f", []byte(strings.Repeat(line, lines)))
		spans := file.TextSpans(0)
		counts := make([]int, len(spans))
		err := file.EachText(spans, func(i int, text *Scanner) error {
			for ; text.More(); text.NextLine() {
				if string(text.Word()) == "a" && string(text.Word()) == "b" && string(text.Word()) == "c" {
					counts[i]++
				}
			}
			return nil
		})
		if err != nil || len(spans) < 2 {
			t.Fatalf("%q: %d spans, %v", line, len(spans), err)
		}
		total := 0
		for _, count := range counts {
			total += count
		}
		if total != lines {
			t.Errorf("%q: %d whole lines, want %d", line, total, lines)
		}
	}
}

func TestFindForgives(t *testing.T) {
	dir := t.TempDir()
	beside, below := testkit.Write(t, dir, "old wood.png", ""), testkit.Write(t, dir, "Textures/Brick.PNG", "")
	for name, want := range map[string]string{
		`"old wood.png"`: beside, `C:\work\old wood.png`: beside, "/gone/old wood.png": beside,
		`.\textures\brick.png`: below, "brick.png": below,
	} {
		got, found := Find(dir, name)
		gotInfo, _ := os.Stat(got)
		wantInfo, _ := os.Stat(want)
		if !found || !os.SameFile(gotInfo, wantInfo) {
			t.Errorf("%s: found %q, want %q", name, got, want)
		}
	}
	if got, found := Find(dir, "new.png"); found || got != filepath.Join(dir, "new.png") {
		t.Errorf("a missing file is expected at %q, found %v", got, found)
	}
}

func TestGzipBombIsRefused(t *testing.T) {
	var member bytes.Buffer
	writer := gzip.NewWriter(&member)
	if _, err := writer.Write(make([]byte, 1<<20)); err != nil || writer.Close() != nil {
		t.Fatal(err)
	}
	_, err := Open(testkit.Write(t, t.TempDir(), "bomb.obj.gz", strings.Repeat(member.String(), 200)))
	if err == nil || !strings.Contains(err.Error(), "expands to more than") {
		t.Errorf("got %v", err)
	}
}

func TestGitLFSPointerIsNamed(t *testing.T) {
	_, err := Open(testkit.Write(t, t.TempDir(), "a.glb", "version https://git-lfs.github.com/spec/v1\nsize 12\n"))
	if err == nil || !strings.Contains(err.Error(), "git lfs pull") {
		t.Errorf("got %v", err)
	}
}
