package main

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/setting"
)

// generated returns the content of each file that is made whole, by its path.
func generated() (map[string]string, error) {
	schema, err := json.MarshalIndent(scenefile.JSONSchema(), "", " ")
	return map[string]string{"docs/scene.schema.json": string(schema) + "\n", "docs/reference.md": reference()}, err
}

func reference() string {
	page := new(strings.Builder)
	page.WriteString("# Reference\n\nEvery key of a [scene file](scene-file.md), and the flag that overrides it. " +
		"`auto` is fitted to the scene.\nThis page is made from the code by `make docs`.\n")
	for _, section := range scenefile.Sections() {
		fmt.Fprintf(page, "\n## %s\n\n| key | takes | default | meaning |\n|---|---|---|---|\n", section.Name)
		for _, key := range section.Keys {
			name, initial := "`"+key.Name+"`", ""
			if s := key.Type.Setting; s != nil {
				if s.Flag != "" {
					name += ", `--" + s.Flag + "`"
				}
				if s.Kind() != setting.Group && s.Kind() != setting.List && s.String() != "" {
					initial = defaultOf(s)
				}
			}
			words := strings.ReplaceAll(key.Words(), "(#shape)", "(#box)") // the shapes begin there
			fmt.Fprintf(page, "| %s | %s | %s | %s |\n", name, words, initial, key.Help)
		}
	}
	return page.String()
}

func defaultOf(s *setting.Setting) string {
	switch {
	case s.Key == "type":
		return "required"
	case s.String() == "0" && s.Low > 0: // which the file cannot say
		return "fitted"
	}
	return "`" + s.String() + "`"
}
