# The five-storey frame of Yu, Lu, Song and Wang, "Global probabilistic seismic capacity analysis of structures through
# stochastic pushover analysis". Forces and statistics are the paper's; spans, sections, gravity loads and hardening are
# assumed. The paper's crushing strength exceeds its peak strength, so it is assumed here as 80% of the peak.
betaframe: 1
title: Drift capacities and fragility of a five-storey RC frame
units: {length: m, force: kN, stress: MPa}
constants:
  V: 608.501   # the base shear of the moderate earthquake, at intensity 8
variables:
  fy: {distribution: normal, mean: 384.8, std: 28.59}
  Es: {distribution: normal, mean: 204000, std: 2040}
  fc: {distribution: normal, mean: 26.1, std: 4.44, truncate: {min: 5}}
  epsc: {distribution: normal, mean: 0.0022, std: 0.000308}
  epscu: {distribution: normal, mean: 0.021, std: 0.00274}
materials:
  concrete: {type: concrete01, fc: fc, epsc0: epsc, fcu: 0.8*fc, epscu: epscu}
  rebar: {type: steel01, fy: fy, E: Es, b: 0.005}
sections:
  column: {type: rc-rectangle, width: 0.55, depth: 0.55, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 5, diameter: 25 mm}, bottom: {count: 5, diameter: 25 mm}, sides: {count: 3, diameter: 25 mm}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.65, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 5, diameter: 25 mm}, bottom: {count: 3, diameter: 22 mm}}
structure:
  frame:
    bays: [6, 2.4, 6]
    storeys: [3.9, 3.3, 3.3, 3.3, 3.3]
    columns: {section: column}
    beams: {section: beam}
    beamLoads: [35, 35, 35, 35, 28]
analyses:
  push:
    type: capacity
    floorLoads: [30.514, 88.486, 146.866, 193.239, 149.397]
    levels: [V*0.16/0.45, V*0.23/0.45, V, V*0.90/0.45]
tasks:
  atMeans: {method: analysis, of: push}
  sampled: {method: fragility, of: push, estimator: latin-hypercube, samples: 400, at: 3%}
  sumRule: {method: fragility, of: push, estimator: pem}
  productRule: {method: fragility, of: push, estimator: pem, rule: product}
  integration: {method: fragility, of: push, estimator: zhou-nowak, rule: 2n}
  tangent: {method: fragility, of: push, estimator: mvfosm}
