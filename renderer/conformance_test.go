//go:build cgo

package renderer_test

import (
	"testing"

	"github.com/gnomon/gnomon/internal/testkit/conformance"
	"github.com/gnomon/gnomon/scene"
)

func suite(t *testing.T) conformance.Suite { return conformance.Suite{T: t, Backend: open(t)} }

func TestLitScenes(t *testing.T) { suite(t).LitScenes(0.995) }

func TestLighting(t *testing.T) { suite(t).Lighting() }

func TestTransparency(t *testing.T) {
	s := suite(t)
	s.CrossingPanes()
	s.SelfOverlap()
	s.FlushFaces()
	s.Blending()
}

func TestShadowMaps(t *testing.T) {
	s := suite(t)
	s.ShadowScenes(scene.ShadowsMap, 0.05)
	s.AwkwardCasters(scene.ShadowsMap, 0.05)
	s.LargeScene(scene.ShadowsMap, 0.05)
	s.ShadowsCombine(scene.ShadowsMap)
	s.GlassTakesShadows(scene.ShadowsMap)
	s.NoAcneOrGap(scene.ShadowsMap)
	s.CutoutShadows(scene.ShadowsMap)
}

func TestShadowVolumes(t *testing.T) {
	s := suite(t)
	s.ShadowScenes(scene.ShadowsVolume, 0.01)
	s.AwkwardCasters(scene.ShadowsVolume, 0.01)
	s.LargeScene(scene.ShadowsVolume, 0.01)
	s.ShadowsCombine(scene.ShadowsVolume)
	s.GlassTakesShadows(scene.ShadowsVolume)
	s.NoAcneOrGap(scene.ShadowsVolume)
}

func TestPlanarShadows(t *testing.T) {
	s := suite(t)
	s.ShadowScenes(scene.ShadowsPlanar, 0.01)
	s.AwkwardCasters(scene.ShadowsPlanar, 0.01)
	s.LargeScene(scene.ShadowsPlanar, 0.01)
	s.ShadowsCombine(scene.ShadowsPlanar)
	s.NoAcneOrGap(scene.ShadowsPlanar)
	s.CutoutShadows(scene.ShadowsPlanar)
}

func TestTextures(t *testing.T) {
	s := suite(t)
	s.Mappings()
	s.NoSeam()
	s.PerspectiveCorrect()
	s.TextureRoles()
}

func TestPhysicallyBased(t *testing.T) { suite(t).PhysicallyBased() }

func TestProjections(t *testing.T) {
	s := suite(t)
	s.PHIGS()
	s.Projections()
	s.Stereo()
	s.ShadowsUnderEveryProjection(scene.ShadowsMap, 0.05)
	s.ShadowsUnderEveryProjection(scene.ShadowsVolume, 0.01)
	s.ShadowsUnderEveryProjection(scene.ShadowsPlanar, 0.01)
}

func TestInspection(t *testing.T) {
	s := suite(t)
	s.Strokes()
	s.Inspection()
	s.DepthFunctions()
}
