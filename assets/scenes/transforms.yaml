# One letter under each kind of transform, in colours of each spelling.
version: 1
camera: {eye: [1.5, 5, 14], target: [0.45, 0.75, 0], fov: 24}
render: {ground: true}
ambient: 0
nodes:
  - translate: [-4, 0, 0]
    material: {diffuse: "#8792a3"}
    children:
      - &letter
        children:
          - {shape: {type: box, size: [0.25, 1.4, 0.25]}, translate: [-0.3, 0.7, 0]}
          - {shape: {type: box, size: [0.6, 0.25, 0.25]}, translate: [0.125, 1.275, 0]}
          - {shape: {type: box, size: [0.42, 0.25, 0.25]}, translate: [0.035, 0.75, 0]}
  - {translate: [-2.6, 0, 0], rotate: [60, 0, 1, 0], material: {diffuse: "hsv(8, 0.75, 0.9)"}, children: [*letter]}
  - {translate: [-1.2, 0, 0], scale: [0.8, 1.5, 2], material: {diffuse: "hls(38, 0.55, 0.85)"}, children: [*letter]}
  - {translate: [0, 0, 0], shear: {xy: 0.4}, material: {diffuse: "cmy(0.7, 0.3, 0.6)"}, children: [*letter]}
  - {translate: [1.8, 0, 0], mirror: [1, 0, 0], material: {diffuse: "yiq(0.5, -0.3, 0.02)"}, children: [*letter]}
  - translate: [3, 0, 0]
    pivot: [-0.175, 0, 0]
    euler: [0, 0, -30]
    material: {diffuse: "rgb(150, 100, 210)"}
    children: [*letter]
  - translate: [4.5, 0, 1]
    children:
      - matrix: [[1.4, 0, 0, 0], [0, 1.9, 0, 0], [0, 0, 1.4, 0], [0, 0.8, 0, 1]]
        material: {diffuse: hotpink}
        children: [*letter]
