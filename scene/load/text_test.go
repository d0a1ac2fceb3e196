package load

import (
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func TestSceneFilesAsTheyCome(t *testing.T) {
	for _, c := range [][3]string{
		{"latin.yaml", "version: 1\nnodes: [{name: caf\xe9, shape: {type: box}}]", "café"},
		{"accents.yaml", "version: 1\nmaterials: {é: {opacity: 1}}\nnodes: [{name: a, material: e\u0301, shape: {type: box}}]", "a"},
		{"pair.json", `{"version": 1, "nodes": [{"name": "\ud83d\ude00\\ud83d", "shape": {"type": "box"}}]}`, "\U0001f600\\ud83d"},
	} {
		if got := loadText(t, c[0], c[1]).Scene.Nodes[0].Name; got != c[2] {
			t.Errorf("%s: the node is named %q", c[0], got)
		}
	}
}

func TestInvisibleCharactersAreExplained(t *testing.T) {
	for _, c := range [][3]string{
		{"a.yaml", "version: 1\nnodes:\n\t- name: a\n", "not tabs"},
		{"a.yaml", "version:\u00a01\n# comment\nnodes: []\n", "line 1 has a no-break space"},
		{"a.off", "OFF\r\n1 0 0\r\n1.0000 2.0000\r\n", "a.off:3:"},
	} {
		if _, err := File(testkit.Write(t, t.TempDir(), c[0], c[1]), Options{}); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %q", err, c[2])
		}
	}
}
