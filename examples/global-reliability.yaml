# The frame of Lu, Song, Yu and Wang, "Global seismic reliability analysis of building structures based on
# system-level limit states". Member sizes, loads and statistics are the paper's. Spans, storey heights, bars,
# the concrete's curve and the target displacement are assumed here. global-reliability-rc.yaml lets its members fail.
betaframe: 1
title: Global seismic reliability of a six-storey, three-bay RC frame
units: {length: m, force: kN, stress: MPa, mass: t}
constants:
  forceCov: 0.3   # try --set forceCov=0.5
  forceRho: 0.5
variables:
  fc: {distribution: lognormal, mean: 14.3 MPa, cov: 0.2}
  fy: {distribution: lognormal, mean: 363 MPa, cov: 0.2}
  Es: {distribution: lognormal, mean: 200 GPa, cov: 0.2}
  alpha: {distribution: normal, mean: 0.05, cov: 0.2}
  F1: {distribution: gumbel, mean: 33.513 kN, cov: forceCov}   # storey forces: only their ratios matter
  F2: {distribution: gumbel, mean: 58.379 kN, cov: forceCov}
  F3: {distribution: gumbel, mean: 80.345 kN, cov: forceCov}
  F4: {distribution: gumbel, mean: 98.292 kN, cov: forceCov}
  F5: {distribution: gumbel, mean: 111.17 kN, cov: forceCov}
  F6: {distribution: gumbel, mean: 91.721 kN, cov: forceCov}
  FE: {distribution: gumbel, mean: 473.418 kN, cov: 0.5}       # the total action of a major earthquake
correlations:
  - {among: [fc, fy, Es], rho: 0.3}
  - {among: [F1, F2, F3, F4, F5, F6], rho: forceRho}
materials:
  confined: {type: concrete01, fc: 1.2*fc, epsc0: 0.003, fcu: fc, epscu: 0.03}
  plain: {type: concrete01, fc: fc, epsc0: 0.002, fcu: 0.4*fc, epscu: 0.012}
  rebar: {type: steel01, fy: fy, E: Es, b: alpha}
sections:
  column: {type: rc-rectangle, width: 0.5, depth: 0.5, cover: 30 mm, concrete: plain, core: confined, steel: rebar,
    top: {count: 4, diameter: 20 mm}, bottom: {count: 4, diameter: 20 mm}, sides: {count: 2, diameter: 20 mm}}
  main: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 30 mm, concrete: plain, core: confined, steel: rebar,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 3, diameter: 20 mm}}
  side: {type: rc-rectangle, width: 0.2, depth: 0.5, cover: 30 mm, concrete: plain, core: confined, steel: rebar,
    top: {count: 3, diameter: 20 mm}, bottom: {count: 3, diameter: 18 mm}}
structure:
  frame:
    bays: [6, 2.4, 6]
    storeys: [3.9, 3.3, 3.3, 3.3, 3.3, 3.3]
    columns: {section: column, geometry: p-delta}
    beams: {sectionByPosition: [main, side, main]}
    beamLoads: [20.06, 20.06, 20.06, 20.06, 20.06, 16.6]
    floorMasses: [29.5, 29.5, 29.5, 29.5, 29.5, 24.4]          # only for the periods that `check` prints
analyses:
  push: {type: pushover, floorLoads: [F1, F2, F3, F4, F5, F6], control: {displacement: 0.3, steps: 100}}
tasks:
  atMeans: {method: analysis, of: push}
  capacity: {method: pem, of: push.peakBaseShear, points: 5}
  reliability: {method: form, limitState: VS - FE, fit: {VS: {from: capacity, distribution: lognormal}}}
