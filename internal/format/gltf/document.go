package gltf

// document is the part of glTF's JSON that is used. A nil pointer is a property left out.
type document struct {
	Asset              struct{ Version string }
	ExtensionsUsed     []string
	ExtensionsRequired []string
	Scene              int
	Scenes             []struct{ Nodes []int }
	Nodes              []node
	Meshes             []mesh
	Accessors          []accessor
	BufferViews        []bufferView
	Buffers            []buffer
	Materials          []material
	Textures           []texture
	Samplers           []sampler
	Images             []imageSource
	Cameras            []camera
	Skins              []skin
	Animations         []animation
	Extensions         struct {
		Punctual struct{ Lights []light } `json:"KHR_lights_punctual"`
	}
}

type node struct {
	Name               string
	Children           []int
	Mesh, Skin, Camera *int
	Matrix             *[16]float64
	Translation        [3]float64
	Rotation           *[4]float64
	Scale              *[3]float64
	Weights            []float64
	Extensions         struct {
		Punctual   *struct{ Light int }                 `json:"KHR_lights_punctual"`
		Instancing *struct{ Attributes map[string]int } `json:"EXT_mesh_gpu_instancing"`
	}
}

type mesh struct {
	Name       string
	Primitives []primitive
	Weights    []float64
}

type primitive struct {
	Attributes              map[string]int
	Indices, Material, Mode *int
	Targets                 []map[string]int
}

type accessor struct {
	BufferView        *int
	ByteOffset, Count int
	ComponentType     component
	Normalized        bool
	Type              string
	Sparse            *sparse
}

type sparse struct {
	Count           int
	Indices, Values struct {
		BufferView, ByteOffset int
		ComponentType          component
	}
}

type bufferView struct{ Buffer, ByteOffset, ByteLength, ByteStride int }

type buffer struct {
	URI        string
	ByteLength int
}

type material struct {
	Name                 string
	PBRMetallicRoughness struct {
		BaseColorFactor                            *[4]float32
		MetallicFactor, RoughnessFactor            *float64
		BaseColorTexture, MetallicRoughnessTexture *textureInfo
	}
	NormalTexture, OcclusionTexture, EmissiveTexture *textureInfo

	EmissiveFactor [3]float32
	AlphaMode      string
	AlphaCutoff    *float64
	DoubleSided    bool
	Extensions     struct {
		Unlit              *struct{}                           `json:"KHR_materials_unlit"`
		Emission           struct{ EmissiveStrength *float32 } `json:"KHR_materials_emissive_strength"`
		SpecularGlossiness *specularGlossiness                 `json:"KHR_materials_pbrSpecularGlossiness"`
	}
}

type specularGlossiness struct {
	DiffuseFactor                             *[4]float32
	SpecularFactor                            *[3]float32
	GlossinessFactor                          *float64
	DiffuseTexture, SpecularGlossinessTexture *textureInfo
}

type textureInfo struct {
	Index, TexCoord int
	Scale, Strength *float64
	Extensions      struct {
		Transform *textureTransform `json:"KHR_texture_transform"`
	}
}

type textureTransform struct {
	Offset   [2]float64
	Rotation float64
	Scale    *[2]float64
	TexCoord *int
}

type texture struct {
	Sampler, Source *int
	Extensions      struct {
		WebP struct{ Source *int } `json:"EXT_texture_webp"`
	}
}

type sampler struct{ MagFilter, MinFilter, WrapS, WrapT int }

type imageSource struct {
	URI        string
	BufferView *int
}

type camera struct {
	Name         string
	Perspective  *struct{ YFov, ZNear, ZFar float64 }
	Orthographic *struct{ XMag, YMag, ZNear, ZFar float64 }
}

type light struct {
	Type      string
	Color     *[3]float32
	Intensity *float32
	Range     float64
	Spot      struct {
		InnerConeAngle float64
		OuterConeAngle *float64
	}
}

type skin struct {
	InverseBindMatrices *int
	Joints              []int
}

type animation struct {
	Name     string
	Channels []struct {
		Sampler int
		Target  struct {
			Node *int
			Path string
		}
	}
	Samplers []animationSampler
}

type animationSampler struct {
	Input, Output int
	Interpolation string
}

// or returns a property, or its default if it was left out.
func or[T any](property *T, standard T) T {
	if property == nil {
		return standard
	}
	return *property
}
