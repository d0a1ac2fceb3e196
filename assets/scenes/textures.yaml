# Generated coordinates, procedural textures, relief, a ramp and a cut-out.
version: 1
camera: {eye: [0, 6.2, 12.5], target: [0, 0.35, 0], fov: 25}
render: {ground: true}
ambient: 0
materials:
  planar: &plain {diffuse: 0.95, specular: 0.25, shininess: 60, texture: {<<: &checks {pattern: checker, colors: ["#e5533d", "#f6efe4"], filter: anisotropic}, mapping: planar}}
  cylindrical: {<<: *plain, texture: {<<: *checks, colors: ["#e9a227", "#f6efe4"], mapping: cylindrical, scale: [2, 1]}}
  spherical: {<<: *plain, texture: {<<: *checks, colors: ["#2f9c86", "#f6efe4"], mapping: spherical, scale: [2, 1]}}
  box: {<<: *plain, texture: {<<: *checks, colors: ["#3c6fd1", "#f6efe4"], mapping: box, via: centroid, scale: [0.5, 0.5]}}
  marble: {<<: *plain, texture: {pattern: noise, cells: 4, colors: ["#1d2a3a", "#3f5873", "#f2f4f6", "#5b7894", "#dfe6ec"], mapping: box}}
  hammered: {diffuse: "#c9793f", specular: [0.9, 0.65, 0.45], shininess: 50, texture: {pattern: noise, cells: 14, octaves: 2, role: bump, strength: 1.6, scale: [2, 1]}}
  ramp: {<<: *plain, texture: {pattern: ramp, colors: ["#2b4bd8", "#2fc46b", "#f0402c"], space: hsv}}
  lattice: {diffuse: "#9a5fd0", specular: 0.3, shininess: 40, texture: {pattern: checker, colors: [white, white], alphas: [0, 1], scale: [2, 1]}}
nodes:
  - {shape: &ball {type: sphere, radius: 0.8}, translate: [-3.1, 0.8, -1.5], material: planar}
  - {shape: *ball, translate: [-1.03, 0.8, -1.5], material: cylindrical}
  - {shape: *ball, translate: [1.03, 0.8, -1.5], material: spherical}
  - {shape: *ball, translate: [3.1, 0.8, -1.5], material: box}
  - {shape: {type: box, size: [1.15, 1.15, 1.15]}, translate: [-3.1, 0.575, 1.7], rotate: [35, 0, 1, 0], material: marble}
  - {shape: {type: sphere, radius: 0.72}, translate: [-1.03, 0.72, 1.7], material: hammered}
  - {shape: {type: cone, radius: 0.7, height: 1.45}, translate: [1.03, 0, 1.7], material: ramp}
  - {shape: {type: sphere, radius: 0.72}, translate: [3.1, 0.72, 1.7], material: lattice}
