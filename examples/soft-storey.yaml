# An old frame with slender, lightly tied columns and an open ground storey below brick infill, beside a modern frame with the same walls.
# The report draws the old one, and its sweep compares the two. `--set modern=1` draws the other. Both are illustrations.
# The run warns that a joint of the old frame would fail too, which the model does not follow.
betaframe: 1
title: An old frame with a soft storey, beside a modern one
units: {length: m, force: kN, stress: MPa}
constants:
  modern: 0
  side: if(modern, 550 mm, 300 mm)      # of the square columns
  bar: if(modern, 25 mm, 18 mm)
  hoop: if(modern, 10 mm, 6 mm)
  spacing: if(modern, 100 mm, 250 mm)
variables:
  fc: {distribution: lognormal, mean: 'if(modern, 38 MPa, 22 MPa)', cov: 0.15}
  fy: {distribution: lognormal, mean: 'if(modern, 460 MPa, 380 MPa)', cov: 0.07}
  FE: {distribution: gumbel, mean: 160 kN, cov: 0.4}   # the earthquake's base shear
materials:
  concrete: {type: concrete, fc: fc}
  bars: {type: rebar, fy: fy}
  brick: {type: masonry, fm: 2 MPa}
sections:
  column: {type: rc-rectangle, width: side, depth: side, cover: 35 mm, concrete: concrete, steel: bars,
    top: {count: 3, diameter: bar}, bottom: {count: 3, diameter: bar}, sides: {count: 1, diameter: bar},
    hoops: {diameter: hoop, spacing: spacing, legs: 'if(modern, 3, 2)'}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.5, cover: 35 mm, concrete: concrete, steel: bars,
    top: {count: 4, diameter: 18 mm}, bottom: {count: 3, diameter: 18 mm}, hoops: {diameter: hoop, spacing: spacing}}
structure:
  frame:
    bays: [4.5, 4.5]
    storeys: [3.2, 3, 3, 3]
    columns: {section: column, element: rc, offsets: [0.25, 0.25]}
    beams: {section: beam, element: rc, offsets: [side/2, side/2]}
    beamLoads: [35, 35, 35, 25]   # with the walls' weight
    infills: [{storeys: [2, 3, 4], thickness: 0.12, masonry: brick}]
  jointHoops: true   # the old frame's lie too far apart to count
analyses:
  push: {type: pushover, pattern: triangular}
tasks:
  atMeans: {method: analysis, of: push}
  capacity: {method: pem, of: push.peakBaseShear, points: 3}
  reliability: {method: form, limitState: VS - FE, fit: {VS: {from: capacity, distribution: lognormal}}}
  oldAndModern: {method: sweep, of: [atMeans, reliability], over: {modern: [0, 1]}}
