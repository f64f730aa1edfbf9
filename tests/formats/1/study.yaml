betaframe: 1
title: A study of format 1
units: {length: m, force: kN, stress: MPa, mass: t}
constants: {height: 3.5}
variables:
  fy: {distribution: lognormal, mean: 300, cov: 0.1}
  load: {distribution: gumbel, mean: 150, cov: 0.2}
  weight: {distribution: normal, mean: 20, std: 2, truncate: {min: 0}}
correlations: [{among: [load, weight], rho: 0.3}]
materials:
  steel: {type: steel01, fy: fy, E: 200 GPa, b: 0.02}
sections:
  beam: {type: steel-i, depth: 300 mm, flangeWidth: 0.2, flangeThickness: 0.01, webThickness: 0.006, material: steel, layers: 2}
structure:
  frame: {bays: [6], storeys: [height], columns: {section: beam, points: 3}, beams: {section: beam, points: 3}, beamLoads: [weight]}
  massFromGravity: true
motions:
  ground: {file: record.csv, pga: 0.8 g}
analyses:
  push: {type: pushover, floorLoads: [1], control: {displacement: 0.1, steps: 10}}
  quake: {type: time-history, motions: {x: ground}, damping: {mass: 1}}
tasks:
  capacity: {method: pem, of: push.peakBaseShear, points: 3}
  index: {method: form, limitState: V - load, fit: {V: {from: capacity, distribution: lognormal}}}
  drift: {method: pem, of: quake.maxDrift, points: 3}
  yearly: {method: annual, of: index, rate: 0.002}
