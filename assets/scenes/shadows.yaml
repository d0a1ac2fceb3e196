# A lamp among pillars, and the sun. Try --shadows volume, --shadows planar and --debug.
version: 1
camera: {eye: [5.5, 6.5, 9.5], target: [0, -0.45, 0]}
render: {background: "#171a22"}
ambient: [0.09, 0.1, 0.14]
lights:
  - {type: point, position: [0, 1.7, 0], attenuation: [0.6, 0, 0.045], diffuse: [1.05, 0.74, 0.42], specular: 0.6}
  - {type: directional, direction: [1.2, -1, 0.2], diffuse: [0.17, 0.25, 0.42], specular: 0.2}
materials:
  floor: {ambient: 0.7, diffuse: 0.75}
  stone: {ambient: 0.8, diffuse: "#e6dfd2", specular: 0.1, shininess: 20}
  teal: {ambient: "#2f9c95", diffuse: "#2f9c95", specular: 0.7, shininess: 80}
nodes:
  - {name: floor, shape: {type: cylinder, radius: 4.4, height: 0.15, slices: 128}, translate: [0, -0.15, 0], material: floor}
  - {name: ring, shape: {type: torus, radius: 0.55, tube: 0.11}, translate: [0, 0.6, 0], rotate: [25, 1, 0, 1], material: teal}
  - name: pillars
    material: stone
    children:
      - &pair
        children:
          - &pillar
            translate: [2.1, 0, 0]
            children:
              - {shape: {type: box, size: [0.42, 0.1, 0.42]}, translate: [0, 0.05, 0]}
              - {shape: {type: cylinder, radius: 0.14, top_radius: 0.11, height: 0.75}, translate: [0, 0.1, 0]}
              - {shape: {type: sphere, radius: 0.17}, translate: [0, 0.97, 0]}
          - {rotate: [180, 0, 1, 0], children: [*pillar]}
      - {rotate: [45, 0, 1, 0], children: [*pair]}
      - {rotate: [90, 0, 1, 0], children: [*pair]}
      - {rotate: [135, 0, 1, 0], children: [*pair]}
