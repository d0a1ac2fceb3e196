# Quadrics at the back, GLU's styles in the middle; curves, a patch and inline geometry in front.
version: 1
camera: {eye: [0, 13, 19], target: [0, 0.45, 0.1], fov: 18.5}
render: {ground: true, ambient_occlusion: true}
ambient: 0
materials:
  coral: {diffuse: "#ee6c4d", roughness: 0.35}
  amber: {diffuse: "#f2b134", roughness: 0.35}
  teal: {diffuse: "#2aa9a0", roughness: 0.35}
  wire: {diffuse: "#12756f", line_width: 1.3, point_size: 3}
  ink: {diffuse: "#d9820b", line_width: 3}
nodes:
  - name: quadrics
    translate: [0, 0, -3.2]
    material: coral
    children:
      - {shape: {type: ellipsoid, radii: [0.9, 0.6, 0.6]}, translate: [-5, 0.6, 0]}
      - {shape: {type: hyperboloid, radii: [0.35, 0.45, 0.35], height: 1.6}, translate: [-3, 0.8, 0]}
      - {shape: {type: hyperboloid, radii: [0.16, 0.2, 0.16], height: 1.7, sheets: 2}, translate: [-1, 0.85, 0]}
      - {shape: {type: paraboloid, radii: [0.75, 0.75], height: 1.4}, translate: [1, 0, 0]}
      - {shape: {type: hyperbolic_paraboloid, size: [1.4, 1.1, 1.4]}, translate: [3, 0.7, 0], rotate: [20, 0, 1, 0]}
      - {shape: {type: elliptic_cone, radii: [0.85, 0.55], height: 1.7}, translate: [5, 0, 0]}
  - name: styles
    translate: [0, 0, 0.2]
    material: wire
    children:
      - {shape: &ball {type: sphere, radius: 0.7, slices: 16, stacks: 10, normals: none}, translate: [-4.75, 0.7, 0], material: teal}
      - {shape: {<<: *ball, style: lines}, translate: [-2.85, 0.7, 0]}
      - {shape: {<<: *ball, style: points, slices: 24, stacks: 14}, translate: [-0.95, 0.7, 0]}
      - {shape: {type: cylinder, radius: 0.7, top_radius: 0.4, height: 1.2, slices: 12, style: silhouette, normals: none}, translate: [0.95, 0, 0]}
      - {shape: {type: partial_disk, radius: 0.7, inner_radius: 0.3, start: 135, sweep: 270}, translate: [2.85, 0.55, 0], rotate: [45, 1, 0, 0], material: teal}
      - {shape: {type: torus, radius: 0.52, tube: 0.22}, translate: [4.75, 0.5, 0], rotate: [25, 1, 0, 1], material: teal}
  - name: curves and faces
    translate: [0, 0, 3.3]
    material: ink
    children:
      - name: conics
        translate: [-4.4, 0.02, 0]
        children:
          - {shape: {type: circle, radius: 0.25}}
          - {shape: {type: ellipse, radii: [0.4, 0.7]}, material: {diffuse: "#d9820b", line_width: 2, stipple: 0x0fff}}
          - {shape: {type: hyperbola, radii: [0.55, 0.7], depth: 1.5}}
      - translate: [-2.2, 0.05, 0.3]
        shape: {type: bezier_curve, net: true, points: [[-0.8, 0, 0], [-0.5, 1.4, 0], [0.1, -0.04, 0.5], [0.7, 0, 0.3], [0.7, 1.2, 0]]}
      - material: amber
        shape:
          type: bezier_patch
          net: true
          points:
            - [[-0.9, 0.1, 0.7], [-0.3, 0.6, 0.7], [0.3, 0, 0.7], [0.9, 0.2, 0.7]]
            - [[-0.9, 0.3, 0], [-0.3, 1.3, 0], [0.3, 0.3, 0], [0.9, 0.3, 0]]
            - [[-0.9, 0.2, -0.7], [-0.3, 0.8, -0.7], [0.3, 0.2, -0.7], [0.9, 0.7, -0.7]]
      - translate: [2.3, 0.6, 0]
        rotate: [-35, 1, 0, 0]
        material: amber
        shape:
          type: polygon
          points: [[0, 0.8, 0], [-0.19, 0.26, 0], [-0.76, 0.25, 0], [-0.3, -0.1, 0], [-0.47, -0.65, 0],
                   [0, -0.32, 0], [0.47, -0.65, 0], [0.3, -0.1, 0], [0.76, 0.25, 0], [0.19, 0.26, 0]]
      - translate: [4.4, 0, 0]
        rotate: [35, 0, 1, 0]
        material: {diffuse: 1, roughness: 0.5}
        shape:
          type: mesh
          points: [[-0.55, 0, 0.55], [0.55, 0, 0.55], [0.55, 0, -0.55], [-0.55, 0, -0.55], [0, 1.2, 0]]
          colors: ["#ee6c4d", "#2aa9a0", "#ee6c4d", "#2aa9a0", "#f2b134"]
          faces: [[3, 2, 1, 0], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]]
