# A box and a ball combined three ways; behind them one nested solid at three depths.
version: 1
camera: {eye: [0, 10, 17], target: [0, 0.85, 0], fov: 18.5}
render: {ground: true, ambient_occlusion: true}
ambient: 0
nodes:
  - translate: [0, 0.85, 2.3]
    material: {diffuse: "#2aa9a0", roughness: 0.6}
    children:
      - translate: [-3, 0, 0]
        rotate: &turn [35, 0, 1, 0]
        shape: {type: union, depth: 5, operands: &both [{shape: {type: box}, scale: 1.3}, {shape: {type: sphere, radius: 0.85}}]}
      - {translate: [0, -0.2, 0], rotate: *turn, shape: &rounded {type: intersection, depth: 5, operands: *both}}
      - {translate: [3, -0.2, 0], rotate: *turn, shape: {type: difference, depth: 5, operands: *both}}
  - translate: [0, 1.1, -2.2]
    material: {diffuse: "#ee6c4d", roughness: 0.6}
    children:
      - translate: [-3.4, 0, 0]
        rotate: *turn
        shape: &drilled
          type: difference
          depth: 3
          operands:
            - {shape: *rounded, scale: 1.7}
            - {shape: &drill {type: cylinder, radius: 0.6, height: 4}, translate: [0, -2, 0]}
            - {shape: *drill, translate: [2, 0, 0], rotate: [90, 0, 0, 1]}
            - {shape: *drill, translate: [0, 0, -2], rotate: [90, 1, 0, 0]}
      - {rotate: *turn, shape: {<<: *drilled, depth: 4}}
      - {translate: [3.4, 0, 0], rotate: *turn, shape: {<<: *drilled, depth: 6}}
