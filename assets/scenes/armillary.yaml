# An armillary sundial in a colonnade at dusk: mirrors, glass, shadows and fog together.
version: 1
camera: {eye: [2.6, 1.75, 8.2], target: [-0.15, 1.5, 0], fov: 25}
render: {backend: ray, background: "#141b2b", ray_depth: 5, tone_mapping: neutral, exposure: 0.55}
ambient: [0.1, 0.14, 0.26]
fog: {mode: exp2, density: 0.052}
lights:
  - {type: spot, position: [-7, 5.5, 4.5], direction: [7.4, -4.6, -5], cutoff: 60, exponent: 5, diffuse: [2.1, 1.45, 0.85], specular: [3, 2.4, 1.6]}
  - {type: point, position: [4.5, 3.6, -3], diffuse: [0.35, 0.6, 1.3], specular: [0.9, 1.4, 2.6], attenuation: [1, 0, 0.03], shadows: false}
  - {type: point, position: [-3.4, 0.5, -3.2], diffuse: [3, 1.2, 0.35], specular: [2, 0.9, 0.3], attenuation: [1, 0, 0.7], shadows: false}
materials:
  paving: {ambient: 0.6, diffuse: 0.7, specular: 0.1, shininess: 80, reflection: 0.2, texture: {pattern: checker, colors: ["#232b3b", "#b9b3a6"], cells: 2, scale: [34, 34]}}
  stone: {ambient: 0.6, diffuse: 0.8, specular: 0.08, shininess: 30, texture: {pattern: noise, colors: ["#a9a08f", "#e6dfd0"], cells: 5, mapping: box}}
  brass: {ambient: [0.6, 0.35, 0.08], diffuse: [0.5, 0.28, 0.05], specular: [1, 0.75, 0.35], shininess: 36, reflection: [0.55, 0.36, 0.11]}
  copper: {ambient: [0.6, 0.2, 0.1], diffuse: [0.5, 0.13, 0.05], specular: [1, 0.6, 0.4], shininess: 36, reflection: [0.5, 0.2, 0.11]}
  lapis: {ambient: [0.1, 0.3, 0.9], diffuse: "#1f52b5", specular: 0.8, shininess: 200, reflection: 0.12}
  glass: {ambient: 0, diffuse: 0, specular: 1, shininess: 400, reflection: 0.09, transmission: [0.8, 0.92, 0.92]}
  mirror: {ambient: 0.04, diffuse: 0.03, specular: 1, shininess: 400, reflection: 0.85}
nodes:
  - {name: floor, shape: {type: plane, size: [70, 70]}, rotate: [45, 0, 1, 0], material: paving}
  - name: pedestal
    material: stone
    children:
      - {shape: {type: cylinder, radius: 0.95, height: 0.1}}
      - {shape: {type: torus, radius: 0.62, tube: 0.08, slices: 96}, translate: [0, 0.16, 0]}
      - {shape: {type: hyperboloid, radii: [0.3, 0.15, 0.3], height: 0.5}, translate: [0, 0.38, 0]}
      - {shape: {type: cylinder, radius: 0.64, height: 0.07}, translate: [0, 0.62, 0]}
      - {shape: {type: cone, radius: 0.24, height: 0.2}, translate: [0, 0.69, 0], material: brass}
  - name: sphere
    translate: [0, 1.88, 0]
    rotate: [-14, 0, 1, 0]
    material: brass
    children:
      - {name: meridian, shape: &ring {type: torus, radius: 1.05, tube: 0.034, slices: 192, stacks: 16}, rotate: [90, 1, 0, 0], scale: [1, 1.8, 1]}
      - name: heavens
        rotate: [-42, 0, 0, 1]
        children:
          - {name: equator, shape: *ring, scale: [0.95, 2.6, 0.95]}
          - {name: colure, shape: *ring, euler: [90, 62, 0], scale: 0.9}
          - {name: ecliptic, shape: *ring, rotate: [23.4, 1, 0, 0.5], scale: [0.83, 2, 0.83], material: copper}
          - {name: arctic, shape: &circle {type: torus, radius: 0.42, tube: 0.018, slices: 96, stacks: 12}, translate: [0, 0.85, 0]}
          - {name: antarctic, shape: *circle, translate: [0, -0.85, 0]}
          - {name: earth, shape: {type: sphere, radius: 0.25}, material: lapis}
          - {name: gnomon, shape: {type: cylinder, radius: 0.022, height: 2.7}, translate: [0, -1.3, 0]}
          - {shape: {type: cone, radius: 0.08, height: 0.3}, translate: [0, 1.36, 0]}
          - {shape: {type: sphere, radius: 0.07}, translate: [0, -1.32, 0]}
  - {name: crystal, shape: {type: sphere, radius: 0.5}, translate: [2.3, 0.5, 0.1], material: glass}
  - {name: moon, shape: {type: sphere, radius: 0.62}, translate: [-2.45, 0.62, -0.3], material: mirror}
  - name: colonnade
    translate: [-2, 0, -6]
    rotate: [17, 0, 1, 0]
    material: stone
    children:
      - &row
        children:
          - &column
            children:
              - {shape: {type: box, size: [1, 0.2, 1]}, translate: [2.4, 0.1, 0]}
              - {shape: {type: torus, radius: 0.38, tube: 0.09}, translate: [2.4, 0.29, 0]}
              - {shape: {type: cylinder, radius: 0.37, top_radius: 0.3, height: 9}, translate: [2.4, 0.2, 0]}
          - {translate: [3.2, 0, 0], children: [*column]}
          - {translate: [-4.8, 0, 0], children: [*column]}
          - {translate: [-8, 0, 0], children: [*column]}
      - {translate: [0, 0, -4.5], children: [*row]}
      - {translate: [0, 0, -9], children: [*row]}
      - {translate: [0, 0, -13.5], children: [*row]}
