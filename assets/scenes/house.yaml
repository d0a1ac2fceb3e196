# The textbook's house, 16 wide and high and from z = 30 to 54. Try each --projection.
version: 1
render: {ground: true}
ambient: 0
materials:
  wall: {diffuse: "#e9dcc3"}
  roof: {diffuse: "#b8503a", specular: 0.1, shininess: 20}
  door: {diffuse: "#2f6b7a"}
  pane: {diffuse: "#7fb2d6", specular: 0.5, shininess: 80}
nodes:
  - name: walls
    material: wall
    children:
      - {shape: {type: box, size: [16, 10, 24]}, translate: [8, 5, 42]}
      - {shape: {type: polygon, points: [[0, 10, 54], [16, 10, 54], [8, 16, 54]]}}
      - {shape: {type: polygon, points: [[16, 10, 30], [0, 10, 30], [8, 16, 30]]}}
      - {name: chimney, shape: {type: box, size: [2.2, 6, 2.2]}, translate: [12, 14.5, 36]}
  - name: roof
    material: roof
    translate: [8, 16, 42]
    children:
      - &slope {rotate: [-36.87, 0, 0, 1], children: [{shape: {type: box, size: [11.4, 0.5, 25.6]}, translate: [5.5, 0.2, 0]}]}
      - {mirror: [1, 0, 0], children: [*slope]}
  - {name: door, shape: {type: box, size: [3.4, 6.6, 0.4]}, translate: [5, 3.3, 54], material: door}
  - name: windows
    material: pane
    children:
      - {shape: {type: box, size: [3.6, 3.4, 0.4]}, translate: [11.5, 5, 54]}
      - {shape: {type: cylinder, radius: 1.2, height: 0.2, slices: 24}, translate: [8, 12, 54], rotate: [90, 1, 0, 0]}
      - {shape: &side {type: box, size: [16.4, 3.4, 4]}, translate: [8, 5, 47.5]}
      - {shape: *side, translate: [8, 5, 36.5]}
