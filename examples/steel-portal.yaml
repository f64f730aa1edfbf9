# The explicit form of a structure, in US units. FORM runs straight on the frame, through and past its peak.
betaframe: 1
title: Sway collapse of a steel portal
units: {length: in, force: kip, stress: ksi}
variables:
  fy: {distribution: lognormal, mean: 55 ksi, cov: 0.08}
  w: {distribution: normal, mean: 2 kip/ft, cov: 0.1}
  H: {distribution: gumbel, mean: 45 kip, cov: 0.3}
materials:
  steel: {type: steel01, fy: fy, E: 29000, b: 0.002}
sections:
  column: {type: steel-i, depth: 12, flangeWidth: 10, flangeThickness: 0.575, webThickness: 0.345, material: steel}
  beam: {type: steel-i, depth: 18, flangeWidth: 7.5, flangeThickness: 0.57, webThickness: 0.355, material: steel}
structure:
  nodes: {A: [0, 0], B: [0, 14 ft], C: [24 ft, 14 ft], D: [24 ft, 0]}
  supports: {A: fixed, D: fixed}
  members:
    left: {nodes: [A, B], section: column, geometry: p-delta}
    right: {nodes: [D, C], section: column, geometry: p-delta}
    girder: {nodes: [B, C], section: beam}
  gravity:
    members: {girder: w}
    nodes: {B: 150, C: 150}
  floors: [A, B]
analyses:
  push: {type: pushover, direction: x, loads: {B: 1}, control: {node: B, displacement: 10, steps: 100}}
tasks:
  atMeans: {method: analysis, of: push}
  collapse: {method: form, limitState: push.peakBaseShear - H}
