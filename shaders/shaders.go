// Package shaders embeds the GLSL sources and resolves their #include lines.
//
// Each stage file is valid as it stands for glslangValidator, with or without
// the options that the renderer defines.
package shaders

import (
	"embed"
	"strings"
)

//go:embed *.vert *.frag *.glsl
var files embed.FS

// Source returns the named shader with its includes in place. Each define is
// "NAME" or "NAME value".
func Source(name string, defines ...string) (string, error) {
	var source strings.Builder
	err := expand(&source, name, defines)
	return source.String(), err
}

func expand(source *strings.Builder, name string, defines []string) error {
	text, err := files.ReadFile(name)
	if err != nil {
		return err
	}
	for line := range strings.Lines(string(text)) {
		switch included, isInclude := strings.CutPrefix(line, "#include "); {
		case isInclude:
			if err := expand(source, strings.Trim(included, "\"\r\n"), nil); err != nil {
				return err
			}
		case strings.HasPrefix(line, "#version"):
			source.WriteString(line)
			for _, define := range defines {
				source.WriteString("#define " + define + "\n")
			}
		case !strings.Contains(line, "GL_GOOGLE_include_directive"): // drivers do not know it
			source.WriteString(line)
		}
	}
	return nil
}
