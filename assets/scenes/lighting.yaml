# The three types of light, on matt, glossy and glowing materials.
version: 1
camera: {eye: [0, 4.2, 10.5], target: [0, 0.55, 0]}
render: {background: "#0d0f14"}
ambient: [0.05, 0.055, 0.075]
fog: {mode: linear, start: 12, end: 22}
lights:
  - {type: spot, position: [-3.5, 5, 2.5], direction: [1.9, -4.6, -2.5], cutoff: 30, exponent: 18, diffuse: [1.3, 1.05, 0.75]}
  - {type: point, position: [1.35, 1.0, 1.3], attenuation: [0.6, 0.1, 0.3], diffuse: [0.25, 0.55, 1], specular: [0.4, 0.65, 1]}
  - {type: directional, direction: [-1, -0.8, 0.9], diffuse: [0.1, 0.085, 0.11], specular: 0.25}
materials:
  floor: {ambient: 0.4, diffuse: 0.5}
  chalk: {ambient: 0.8, diffuse: 0.8}
  brass: {ambient: [0.3, 0.2, 0], diffuse: "hsv(40, 0.8, 0.8)", specular: [1, 0.9, 0.8], shininess: 28}
  china: {ambient: 0.6, diffuse: "#e8e8ee", specular: 1, shininess: 200}
  ember: {diffuse: 0.1, emission: "#ff5a2b"}
nodes:
  - {shape: {type: plane, size: [60, 60], divisions: 160}, material: floor}
  - {shape: {type: sphere, radius: 0.8}, translate: [-2.6, 0.8, 0], material: chalk}
  - {shape: {type: torus, radius: 0.65, tube: 0.26}, translate: [-0.5, 0.87, -0.3], rotate: [70, 1, 0, 0.3], material: brass}
  - {shape: {type: sphere, radius: 0.8}, translate: [2.6, 0.8, -0.2], material: china}
  - {shape: {type: cone, radius: 0.4, height: 1.3}, translate: [1, 0, -1.2], material: china}
  - {shape: {type: sphere, radius: 0.16}, translate: [-1.2, 0.16, 1.6], material: ember}
