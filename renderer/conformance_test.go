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

func TestTransparency(t *testing.T) { suite(t).Transparency() }

func TestShadowMaps(t *testing.T) { suite(t).Shadows(scene.ShadowsMap, 0.05) }

func TestShadowVolumes(t *testing.T) { suite(t).Shadows(scene.ShadowsVolume, 0.01) }

func TestPlanarShadows(t *testing.T) { suite(t).Shadows(scene.ShadowsPlanar, 0.01) }

func TestTextures(t *testing.T) { suite(t).Textures() }

func TestPhysicallyBased(t *testing.T) { suite(t).PhysicallyBased() }

func TestViews(t *testing.T) { suite(t).Views() }

func TestDepthFunctions(t *testing.T) { suite(t).DepthFunctions() }
