# Faces that no order can paint: three planks that overlap in a cycle, and two that pass through
# each other. Try --visibility painter --stats, and scanline, bsp and warnock.
version: 1
camera: {eye: [0.1, 11, 4.4], target: [0.1, 0.2, 0.05], fov: 23}
render: {backend: raster, background: "#eef0f4", ground: true, exposure: -0.15}
materials:
  coral: {ambient: &coral "#f0705c", diffuse: *coral}
  amber: {ambient: &amber "#f5b63f", diffuse: *amber}
  blue: {ambient: &blue "#4f97e3", diffuse: *blue}
  teal: {ambient: &teal "#3fbba6", diffuse: *teal}
  violet: {ambient: &violet "#9b7ce6", diffuse: *violet}
nodes:
  - translate: [-1.55, 0, 0.2]
    children:
      - material: coral
        children:
          - &plank {shape: {type: quads, points: [[-1.9, 0, 0.95], [1.9, 0.75, 0.95], [1.9, 0.75, 0.45], [-1.9, 0, 0.45]]}}
      - {rotate: [120, 0, 1, 0], material: amber, children: [*plank]}
      - {rotate: [240, 0, 1, 0], material: blue, children: [*plank]}
  - translate: [2.35, 0, 0.1]
    children:
      - {shape: {type: triangles, points: [[-1.3, 0.1, 1.1], [1.3, 0.5, 1.1], [0, 1, -1.5]]}, material: teal}
      - {shape: {type: triangles, points: [[-1.3, 0.1, -0.9], [0, 1.3, 1.7], [1.3, 0, -0.9]]}, material: violet}
