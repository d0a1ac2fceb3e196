package main

import (
	"fmt"
	"image"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"viewer": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(env *testscript.Env) error {
			// Scripts have no home, and would compile every shader afresh.
			cache, err := os.UserCacheDir()
			env.Setenv("XDG_CACHE_HOME", cache)
			env.Setenv("XDG_CONFIG_HOME", filepath.Join(env.WorkDir, "settings"))
			return err
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": scriptStatus, "picture": scriptPicture},
	})
}

// status N COMMAND... runs a command and wants exit status N.
func scriptStatus(script *testscript.TestScript, _ bool, args []string) {
	got := "exit status 0"
	if err := script.Exec(args[1], args[2:]...); err != nil {
		got = err.Error()
	}
	if got != "exit status "+args[0] {
		script.Fatalf("%s, want %s", got, args[0])
	}
}

// picture FILE prints the format, size, and corner and middle colours of an image.
func scriptPicture(script *testscript.TestScript, _ bool, args []string) {
	img, format, err := image.Decode(strings.NewReader(script.ReadFile(args[0])))
	script.Check(err)
	size := img.Bounds().Size()
	hex := func(x, y int) string {
		c := color.NRGBAModel.Convert(img.At(x, y)).(color.NRGBA)
		return fmt.Sprintf("%02x%02x%02x%02x", c.R, c.G, c.B, c.A)
	}
	_, err = fmt.Fprintf(script.Stdout(), "%s %dx%d corner %s middle %s\n", format, size.X, size.Y, hex(0, 0), hex(size.X/2, size.Y/2))
	script.Check(err)
}
