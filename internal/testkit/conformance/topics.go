package conformance

import "github.com/gnomon/gnomon/scene"

// Shadows runs each check that a kind of shadow can be held to. Share is how many shadowed pixels may be wrong.
func (s Suite) Shadows(kind scene.Shadows, share float64) {
	s.ShadowScenes(kind, share)
	s.AwkwardCasters(kind, share)
	s.LargeScene(kind, share)
	s.ShadowsUnderEveryProjection(kind, share)
	s.ShadowsCombine(kind)
	s.NoAcneOrGap(kind)
	if kind != scene.ShadowsPlanar { // which fall on the floor alone
		s.GlassTakesShadows(kind)
	}
	if kind != scene.ShadowsVolume { // which know nothing of textures
		s.CutoutShadows(kind)
	}
}

// Transparency runs every check of blending and its order.
func (s Suite) Transparency() {
	s.CrossingPanes()
	s.SelfOverlap()
	s.FlushFaces()
	s.Blending()
}

// Textures runs every check of texturing.
func (s Suite) Textures() {
	s.Mappings()
	s.NoSeam()
	s.PerspectiveCorrect()
	s.TextureRoles()
}

// Views runs every check of cameras, lines and inspection.
func (s Suite) Views() {
	s.PHIGS()
	s.Projections()
	s.Stereo()
	s.Strokes()
	s.Inspection()
}
