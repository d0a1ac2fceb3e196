package stage

import "github.com/gnomon/gnomon/scene"

// warnOfCanvas speaks where a scene comes with its canvas still to draw: layout takes that off the scenes whose pictures it finishes.
func (st *Stage) warnOfCanvas(s *scene.Scene) {
	if len(s.Canvas) > 0 || s.Render.PixelGrid > 1 {
		st.Warn("the canvas and the pixel grid are not drawn into a framebuffer; ask for an Image")
	}
}

// WarnOfRasterising is for the back ends that are not the rasteriser.
func (st *Stage) WarnOfRasterising() {
	if len(st.Model.Batches) == 0 {
		return
	}
	if st.Settings.Visibility != scene.VisibilityZBuffer {
		st.Warn("only the rasteriser has a choice of hidden-surface methods, so --visibility is ignored; add --backend raster")
	}
	if st.Settings.LineAlgorithm != scene.LineBresenham {
		st.Warn("only the rasteriser draws a model's lines by --line-algorithm; add --backend raster")
	}
}
