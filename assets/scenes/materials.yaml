# Metals and plastics from polished to rough, a mirror and glass. Try --environment with an HDR file.
version: 1
camera: {eye: [0, 6, 13], target: [0, 0.25, 0], fov: 23}
render: {ground: true, ambient_occlusion: true}
ambient: 0
nodes:
  - {shape: &ball {type: sphere, radius: 0.66}, translate: [-3.3, 0.66, -1.3], material: {diffuse: &gold [1, 0.77, 0.34], metallic: 1, roughness: 0.05}}
  - {shape: *ball, translate: [-1.65, 0.66, -1.3], material: {diffuse: *gold, metallic: 1, roughness: 0.25}}
  - {shape: *ball, translate: [0, 0.66, -1.3], material: {diffuse: *gold, metallic: 1, roughness: 0.45}}
  - {shape: *ball, translate: [1.65, 0.66, -1.3], material: {diffuse: *gold, metallic: 1, roughness: 0.8}}
  - {shape: *ball, translate: [3.3, 0.66, -1.3], material: {diffuse: 0.02, specular: 1, shininess: 400, reflection: 0.85}}
  - {shape: *ball, translate: [-3.3, 0.66, 1.3], material: {diffuse: &blue "#2563c9", roughness: 0.05}}
  - {shape: *ball, translate: [-1.65, 0.66, 1.3], material: {diffuse: *blue, roughness: 0.25}}
  - {shape: *ball, translate: [0, 0.66, 1.3], material: {diffuse: *blue, roughness: 0.45}}
  - {shape: *ball, translate: [1.65, 0.66, 1.3], material: {diffuse: *blue, roughness: 0.8}}
  - {shape: *ball, translate: [3.3, 0.66, 1.3], material: {diffuse: 0, specular: 1, shininess: 400, reflection: 0.12, transmission: [0.75, 0.95, 0.9]}}
