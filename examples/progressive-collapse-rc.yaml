# The frame of progressive-collapse.yaml with members that can fail, and assumed hoops. Its beams lose their strength and
# their bars break, so the load has a peak that does not depend on the target. The run warns of the corner joint above the lost column.
betaframe: 1
title: Progressive collapse with bars that break
units: {length: m, force: kN, stress: MPa}
variables:
  fc: {distribution: lognormal, mean: 30, cov: 0.15}
  fy: {distribution: lognormal, mean: 440, cov: 0.08}
  Q: {distribution: gumbel, mean: 1, cov: 0.15}   # the gravity load at the time, as a factor on that of the model
materials:
  concrete: {type: concrete, fc: fc}
  rebar: {type: rebar, fy: fy}
sections:
  column: {type: rc-rectangle, width: 0.5, depth: 0.5, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm, legs: 4}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 5, diameter: 25 mm}, bottom: {count: 4, diameter: 25 mm}, hoops: {diameter: 10 mm, spacing: 100 mm}}
structure:
  frame:
    bays: [6, 6, 6, 6]
    storeys: [3.9, 3.3, 3.3]
    columns: {section: column, element: rc, geometry: corotational}
    beams: {section: beam, element: rc, geometry: corotational}
    beamLoads: [35, 35, 28]
  jointHoops: true
analyses:
  edge: {type: pushdown, remove: [C1_0], control: &sink {displacement: 1.5, steps: 100}}   # a quarter of the span
  middle: {type: pushdown, remove: [C1_2], control: *sink}
tasks:
  edgeAtMeans: {method: analysis, of: edge}
  middleAtMeans: {method: analysis, of: middle}
  edgeCapacity: {method: pem, of: edge.suddenLoadFactor}
  middleCapacity: {method: pem, of: middle.suddenLoadFactor}
  edgeLoss: {method: form, limitState: R - Q, fit: {R: {from: edgeCapacity, distribution: lognormal}}}
  middleLoss: {method: form, limitState: R - Q, fit: {R: {from: middleCapacity, distribution: lognormal}}}
  yearly:
    method: total-probability
    hazards:
      impact: {probability: 6e-4, damages: {edgeLoss: 0.05}}
      explosion: {probability: 2e-5, damages: {edgeLoss: 0.1, middleLoss: 0.2}, certain: 0.01}
