package scenefile

import (
	"cmp"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/setting"
)

// checkView finds now, while they still have a line, the faults that drawing would find.
func (r *reader) checkView(root *yaml.Node) error {
	if n := r.find(root, "fog"); n != nil {
		fog := &r.scene.Fog
		if r.find(n, "mode") == nil {
			setting.ImplyFogMode(fog)
		}
		if fog.Start != nil && fog.End != nil && *fog.Start == *fog.End {
			return r.errorf(n, "fog: start and end are both %g; move them apart", *fog.Start)
		}
	}
	list, err := drawlist.Of(r.scene.Nodes)
	if err != nil {
		return r.errorf(cmp.Or(r.find(root, "nodes"), root), "%w", err)
	}
	if _, err := camera.Resolve(&r.scene.Camera, list, list.Bounds(), 1); err != nil {
		return r.errorf(cmp.Or(r.find(root, "camera"), root), "%w", err)
	}
	return nil
}
