# A sundial: the scene that opens when no file is named.
version: 1
camera: {eye: [3.1, 3.0, 4.7], target: [0.2, 0.38, 0]}
render: {ground: true, key_azimuth: -48, key_altitude: 42}
ambient: 0
materials:
  stone: {diffuse: "#d9d2c3", specular: 0.04, shininess: 12}
  slate: {diffuse: "#5d7f99", specular: 0.25, shininess: 70}
  brass: {diffuse: "#d6a23f", specular: [0.9, 0.7, 0.35], shininess: 45}
  coral: {diffuse: "#d8492f", specular: 0.6, shininess: 160}
  ivory: {diffuse: "#f0ece2", specular: 0.4, shininess: 90}
  glass: {diffuse: "#4fb7b0", specular: 1, shininess: 220, glass: {kmin: 0.05, kmax: 0.7, exponent: 2}}
nodes:
  - name: plinth
    material: stone
    children:
      - {shape: {type: cylinder, radius: 1.42, height: 0.09, slices: 128}}
      - {shape: {type: torus, radius: 1.42, tube: 0.045, slices: 128, stacks: 16}, translate: [0, 0.045, 0]}
      - {shape: {type: cylinder, radius: 1.3, top_radius: 1.22, height: 0.17, slices: 128}, translate: [0, 0.09, 0]}
  - name: dial
    translate: [0, 0.26, 0]
    material: brass
    children:
      - {name: face, shape: {type: cylinder, radius: 1.12, height: 0.03, slices: 128}, material: slate}
      - {name: rim, shape: {type: torus, radius: 1.12, tube: 0.035, slices: 128, stacks: 16}, translate: [0, 0.025, 0]}
      - {name: chapter ring, shape: {type: torus, radius: 0.76, tube: 0.009, slices: 128, stacks: 8}, translate: [0, 0.03, 0]}
      - name: hours
        children:
          - &quarter
            children:
              - {shape: {type: box, size: [0.045, 0.024, 0.24]}, translate: [0, 0.035, 0.92]}
              - {rotate: [30, 0, 1, 0], children: [&hour {shape: {type: box, size: [0.022, 0.02, 0.18]}, translate: [0, 0.035, 0.92]}]}
              - {rotate: [60, 0, 1, 0], children: [*hour]}
          - {rotate: [90, 0, 1, 0], children: [*quarter]}
          - {rotate: [180, 0, 1, 0], children: [*quarter]}
          - {rotate: [270, 0, 1, 0], children: [*quarter]}
      - name: gnomon
        translate: [0, 0.03, 0]
        children:
          - {shape: {type: sphere, radius: 0.09}, translate: [0, 0, 0.35]}
          - translate: [0, 0, 0.35]
            rotate: [-42, 1, 0, 0]
            children:
              - {shape: {type: cylinder, radius: 0.035, top_radius: 0.022, height: 1.25}}
              - {shape: {type: cone, radius: 0.065, height: 0.24}, translate: [0, 1.22, 0]}
          - {shape: {type: torus, radius: 0.255, tube: 0.024, stacks: 16}, translate: [0, 0.265, -0.34], rotate: [90, 0, 0, 1]}
  - {name: sun, shape: {type: sphere, radius: 0.3}, material: coral, translate: [1.85, 0.3, 0.1]}
  - {name: moon, shape: {type: sphere, radius: 0.14}, material: ivory, translate: [1.62, 0.14, 0.85]}
  - {name: earth, shape: {type: sphere, radius: 0.25}, material: glass, translate: [-0.95, 0.25, 1.55]}
