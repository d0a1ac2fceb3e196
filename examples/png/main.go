// Command png loads a model and writes a picture of it, with no display: png MODEL OUT.png
package main

import (
	"bytes"
	"image/png"
	"log"
	"os"

	"github.com/gnomon/gnomon/renderer/raster"
	"github.com/gnomon/gnomon/scene/load"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: png MODEL OUT.png")
	}
	model, err := load.File(os.Args[1], load.Options{})
	check(err)
	picture, err := new(raster.Renderer).Image(model.Scene, 1280, 720) // or renderer.NewHeadless, for OpenGL
	check(err)
	var file bytes.Buffer
	check(png.Encode(&file, picture))
	check(os.WriteFile(os.Args[2], file.Bytes(), 0o666))
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
