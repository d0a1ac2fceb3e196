# The pixels that the classic 2D methods choose, with the ideal shapes over them.
# At 1280x720 this is 128 by 72 pixels. Try --line-algorithm dda, or --pixel-grid 0.
version: 1
render: {backend: raster, background: "#fbfaf7", pixel_grid: 10}
canvas:
  # A line in each of the eight octants.
  - {type: line, points: [[37, 12], [5, 24]], color: &blue "#5aa2ec"}
  - {type: line, points: [[37, 24], [5, 12]], color: &teal "#4cc3b0"}
  - {type: line, points: [[27, 3], [15, 33]], color: &amber "#f5b63f"}
  - {type: line, points: [[15, 3], [27, 33]], color: &coral "#f27d6b"}
  # Circles, and a fill that stops at the first change of colour.
  - {type: circle, center: [62, 18], radius: 15, color: *blue}
  - {type: circle, center: [62, 18], radius: 9, color: *coral}
  - {type: circle, center: [62, 18], radius: 4, color: *teal}
  - {type: fill, seed: [62, 6], color: "#dcebfb"}
  # Ellipses, and a fill that crosses all but its boundary's colour.
  - {type: ellipse, center: [104, 18], radii: [18, 7], color: *amber}
  - {type: ellipse, center: [104, 18], radii: [19, 8], angle: -50, color: &violet "#a98bea"}
  - {type: fill, seed: [104, 18], boundary: *violet, pattern: checker, color: "#ded2f8"}
  # Even-odd filling leaves the star's heart empty.
  - {type: polygon, points: [[21, 37.5], [31.3, 68.2], [4.4, 49.2], [37.6, 49.2], [10.7, 68.2]], color: *amber}
  # Triangles that share edges share no pixel, and leave none out.
  - {type: polygon, points: [[46, 44], [66, 39], [61, 55]], color: *blue}
  - {type: polygon, points: [[66, 39], [80, 53], [61, 55]], color: *coral, pattern: checker}
  - {type: polygon, points: [[80, 53], [70, 68], [61, 55]], color: *teal}
  - {type: polygon, points: [[70, 68], [47, 65], [61, 55]], color: *violet, pattern: hatch}
  - {type: polygon, points: [[47, 65], [46, 44], [61, 55]], color: "#f9d98f"}
  # A wall, and stipples, which carry on round corners.
  - {type: polygon, points: [[87.5, 55.5], [122.5, 55.5], [122.5, 67.5], [87.5, 67.5]], color: *coral, pattern: bricks}
  - {type: line, points: [[88, 46], [99, 40], [111, 46], [122, 40]], stipple: 0x0f0f, color: *blue}
  - {type: line, points: [[88, 52], [99, 46], [111, 52], [122, 46]], stipple: 0x27ff, color: *teal}
