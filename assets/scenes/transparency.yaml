# Panes that cross, a ring that hides itself, and Kay's glass. Try --transparency sort.
version: 1
camera: {eye: [1.1, 2.8, 8.4], target: [0, 0.75, 0]}
render: {ground: true, background: "gradient(#7d8796, #b9c0cb)"}
ambient: 0
materials:
  red: {diffuse: "#f0402c", opacity: 0.55}
  green: {diffuse: "#27b067", opacity: 0.55}
  blue: {diffuse: "#2d6df0", opacity: 0.55}
  amber: {diffuse: "#f0a020", specular: 0.8, shininess: 90, opacity: 0.45}
  glass: {diffuse: "#3aa6c9", specular: 1, shininess: 180, glass: {kmin: 0.05, kmax: 0.85, exponent: 2}}
  filter: {diffuse: 0, emission: "#ff9ad5", blend: {source: dst_color, destination: zero}, opacity: 0.3}
  pearl: {diffuse: "#f3eee4", specular: 0.5, shininess: 60}
nodes:
  - name: panes
    translate: [-2.5, 0.95, 0]
    rotate: [35, 0, 1, 0]
    children:
      - {shape: &pane {type: plane, size: [1.9, 1.9]}, material: green}
      - {shape: *pane, rotate: [90, 1, 0, 0], material: red}
      - {shape: *pane, rotate: [90, 0, 0, 1], material: blue}
  - {name: ring, shape: {type: torus, radius: 0.68, tube: 0.28}, translate: [0.1, 0.96, 0], euler: [90, 50, 0], material: amber}
  - {name: bubble, shape: {type: sphere, radius: 0.95}, translate: [2.5, 0.95, 0], material: glass}
  - {name: pearl, shape: {type: sphere, radius: 0.3}, translate: [2.5, 0.32, 0], material: pearl}
  - {name: filter, shape: {type: plane, size: [0.9, 0.9]}, translate: [1.5, 0.45, 1.5], rotate: [90, 1, 0, 0], material: filter}
