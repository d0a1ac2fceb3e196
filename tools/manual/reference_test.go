package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/conformance"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files, err := generated()
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range files {
		if got, _ := os.ReadFile(filepath.Join(testkit.Root(), path)); string(got) != want {
			t.Errorf("%s is out of date; run go run ./tools/manual", path)
		}
	}
}

func TestSchemaTellsGoodScenesFromBad(t *testing.T) {
	schema, err := jsonschema.NewCompiler().Compile(filepath.Join(testkit.Root(), "docs", "scene.schema.json"))
	if err != nil {
		t.Fatal(err)
	}
	validate := func(text []byte) error {
		var document any
		if err := yaml.Unmarshal(text, &document); err != nil {
			t.Fatal(err)
		}
		return schema.Validate(document)
	}
	demos, _ := filepath.Glob(filepath.Join(testkit.Root(), "assets", "scenes", "*.yaml"))
	references, _ := filepath.Glob(conformance.Data("*.json"))
	if len(demos) == 0 || len(references) == 0 {
		t.Fatal("there are no scenes to check")
	}
	for _, path := range append(demos, references...) {
		text, _ := os.ReadFile(path)
		if err := validate(text); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
	for _, text := range []string{"ligths: []", "render: {shadows: soft}", "nodes: [{shape: {type: box, radius: 1}}]", "materials: {a: {opacity: 2}}"} {
		if validate([]byte(text)) == nil {
			t.Errorf("%s passes", text)
		}
	}
}
