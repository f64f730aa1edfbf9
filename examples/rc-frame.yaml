# A modern concrete frame, described as its drawing describes it and pushed until it fails.
# How likely is the base shear of a major earthquake to pass its limit load? The frame and the statistics are illustrations.
betaframe: 1
title: Seismic reliability of a modern six-storey RC frame
units: {length: m, force: kN, stress: MPa, mass: t}
variables:
  fc: {distribution: lognormal, mean: 38 MPa, cov: 0.15}    # mean strengths, not characteristic ones
  fy: {distribution: lognormal, mean: 460 MPa, cov: 0.07}
  q: {distribution: normal, mean: 30 kN/m, cov: 0.1}        # the gravity load on a beam
  FE: {distribution: gumbel, mean: 470 kN, cov: 0.4}        # the earthquake's base shear
materials:
  concrete: {type: concrete, fc: fc}
  bars: {type: rebar, fy: fy}
sections:
  column: {type: rc-rectangle, width: 0.6, depth: 0.6, cover: 40 mm, concrete: concrete, steel: bars,
    top: {count: 4, diameter: 25 mm}, bottom: {count: 4, diameter: 25 mm}, sides: {count: 2, diameter: 25 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm, legs: 4}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 40 mm, concrete: concrete, steel: bars,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 3, diameter: 22 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm}}
  corridor: {type: rc-rectangle, width: 0.3, depth: 0.45, cover: 40 mm, concrete: concrete, steel: bars,
    top: {count: 3, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm}}
structure:
  frame:
    bays: [6, 3, 6]
    storeys: [3.9, 3.3, 3.3, 3.3, 3.3, 3.3]
    columns: {section: column, element: rc, offsets: [0.3, 0.3]}   # the offsets lie within the joints and the footings
    beams: {sectionByPosition: [beam, corridor, beam], element: rc, offsets: [0.3, 0.3]}
    beamLoads: [q, q, q, q, q, 0.8*q]
  massFromGravity: true
  jointHoops: true
analyses:
  push: {type: pushover, pattern: triangular}   # with no target, it ends when a fifth of the peak is lost
tasks:
  atMeans: {method: analysis, of: push}
  capacity: {method: pem, of: push.peakBaseShear}   # the model's own error joins fc, fy and q
  reliability: {method: form, limitState: VS - FE, fit: {VS: {from: capacity, distribution: lognormal}}}
