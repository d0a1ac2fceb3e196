# Mirrors and glass over a chequered floor, after Whitted (1980). It opens in the ray tracer.
version: 1
camera: {eye: [0.6, 2.5, 8.6], target: [0, 0.85, 0], fov: 28}
render: {backend: ray, background: "#a9c6e8"}
fog: {mode: exp2, density: 0.028}
ambient: [0.22, 0.25, 0.3]
lights:
  - {type: directional, direction: [0.9, -1.3, -0.7], diffuse: [0.95, 0.88, 0.78]}
materials:
  floor: {ambient: 1, diffuse: 0.95, reflection: 0.06, texture: {pattern: checker, cells: 2, colors: ["#c8402c", "#f2d79a"], scale: [50, 50], filter: anisotropic}}
  mirror: {ambient: 0, diffuse: 0.02, specular: 1, shininess: 300, reflection: 0.82}
  gold: {ambient: [0.2, 0.12, 0.02], diffuse: [0.3, 0.19, 0.04], specular: [1, 0.8, 0.4], shininess: 90, reflection: [0.62, 0.45, 0.16]}
  glass: {ambient: 0, diffuse: 0, specular: 1, shininess: 500, reflection: 0.08, transmission: [0.86, 0.93, 0.92], ior: 1.5}
  blue: {ambient: "#1f55b5", diffuse: "#1f55b5", specular: 0.8, shininess: 120, reflection: 0.08}
nodes:
  - {shape: {type: plane, size: [120, 120]}, material: floor}
  - {shape: {type: sphere, radius: 1.15}, translate: [-1.75, 1.15, -1], material: mirror}
  - {shape: {type: sphere, radius: 0.85}, translate: [0.35, 0.85, 1.5], material: glass}
  - {shape: {type: torus, radius: 0.8, tube: 0.27, slices: 96, stacks: 48}, translate: [2.1, 1.07, -1.2], euler: [90, -25, 0], material: gold}
  - {shape: {type: sphere, radius: 0.36}, translate: [-1.3, 0.36, 1.7], material: blue}
