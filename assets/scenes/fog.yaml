# An avenue that runs into the mist. Try --fog linear, --fog exp and --fog depth-cue.
version: 1
camera: {eye: [0.9, 1.5, 7], target: [-0.3, 1.3, -6], fov: 42}
render: {background: "#cfd8e0"}
fog: {mode: exp2, density: 0.05, start: 4, end: 40}
ambient: [0.3, 0.34, 0.4]
lights:
  - {type: directional, direction: [-1.3, -1, -0.45], diffuse: [0.95, 0.85, 0.7], specular: 0.1}
materials:
  grass: {ambient: "#7d9468", diffuse: "#7d9468"}
  path: {ambient: "#c9b99a", diffuse: "#c9b99a"}
  bark: {ambient: "#5b4632", diffuse: "#5b4632"}
  leaves: {ambient: "#35604a", diffuse: "#3f7355"}
nodes:
  - {shape: {type: plane, size: [160, 160]}, material: grass}
  - {shape: {type: box, size: [2.6, 0.04, 150]}, material: path}
  - &eight
    children:
      - &four
        children:
          - &two
            children:
              - &tree
                translate: [2.6, 0, 0]
                children:
                  - {shape: {type: cylinder, radius: 0.11, height: 0.8, slices: 12}, material: bark}
                  - {shape: {type: cone, radius: 0.85, height: 1.7, slices: 32}, translate: [0, 0.7, 0], material: leaves}
                  - {shape: {type: cone, radius: 0.62, height: 1.6, slices: 32}, translate: [0, 1.55, 0], material: leaves}
              - {mirror: [1, 0, 0], children: [*tree]}
          - {translate: [0, 0, -4], children: [*two]}
      - {translate: [0, 0, -8], children: [*four]}
  - {translate: [0, 0, -16], children: [*eight]}
  - {translate: [0, 0, -32], children: [*eight]}
