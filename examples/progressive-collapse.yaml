# The loss of a ground-floor column, P(collapse | damage) by the global method, and the total over two hazards.
# The frame and the probabilities of the hazards and damages are illustrations, not data.
betaframe: 1
title: Progressive collapse of a three-storey RC frame
units: {length: m, force: kN, stress: MPa}
variables:
  fc: {distribution: lognormal, mean: 30, cov: 0.15}
  fy: {distribution: lognormal, mean: 440, cov: 0.08}
  Q: {distribution: gumbel, mean: 1, cov: 0.15}   # the gravity load at the time, as a factor on that of the model
materials:
  concrete: {type: concrete01, fc: fc, epsc0: 0.002, fcu: 0.4*fc, epscu: 0.02}
  rebar: {type: steel01, fy: fy, E: 200 GPa, b: 0.005}
sections:
  column: {type: rc-rectangle, width: 0.5, depth: 0.5, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 5, diameter: 25 mm}, bottom: {count: 4, diameter: 25 mm}}
structure:
  frame:
    bays: [6, 6, 6, 6]
    storeys: [3.9, 3.3, 3.3]
    columns: {section: column, geometry: corotational}
    beams: {section: beam, geometry: corotational}
    beamLoads: [35, 35, 28]
analyses:
  edge: {type: pushdown, remove: [C1_0], control: &sink {displacement: 0.6, steps: 100}}   # a tenth of the span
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
