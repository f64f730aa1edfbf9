# The action of GB 50011 on a four-storey frame, three load patterns, and the index under a major earthquake.
betaframe: 1
title: A frame under the base shear method of GB 50011
units: {length: m, force: kN, stress: MPa, mass: t}
spectra:
  major: {type: gb50011, intensity: 7, level: major, site: II, group: 1}
actions:
  quake: {spectrum: major, period: 0.55, weights: [480, 480, 480, 400]}   # `check` prints the frame's periods
variables:
  fc: {distribution: lognormal, mean: 26, cov: 0.17}
  fy: {distribution: lognormal, mean: 385, cov: 0.075}
  FE: {distribution: gumbel, characteristic: quake.baseShear}             # 0.75 times it, with a COV of 0.73
materials:
  concrete: {type: concrete01, fc: fc, epsc0: 0.0022, fcu: 0.4*fc, epscu: 0.02}
  rebar: {type: steel01, fy: fy, E: 200 GPa, b: 0.005}
sections:
  column: {type: rc-rectangle, width: 0.5, depth: 0.5, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 3, diameter: 22 mm}}
structure:
  frame:
    bays: [6, 6]
    storeys: [3.9, 3.3, 3.3, 3.3]
    columns: {section: column}
    beams: {section: beam}
    beamLoads: [40, 40, 40, 33.3]
    floorMasses: [48.9, 48.9, 48.9, 40.8]
analyses:
  code: {type: pushover, pattern: quake, control: &push {displacement: 0.4, steps: 100}}
  uniform: {type: pushover, pattern: uniform, control: *push}
  triangular: {type: pushover, pattern: triangular, control: *push}
  levels: {type: capacity, pattern: quake}                                # minor, sub-moderate, moderate and major
tasks:
  code: {method: analysis, of: code}
  uniform: {method: analysis, of: uniform}
  triangular: {method: analysis, of: triangular}
  levels: {method: analysis, of: levels}
  reliability: {method: form, limitState: code.peakBaseShear - FE}
