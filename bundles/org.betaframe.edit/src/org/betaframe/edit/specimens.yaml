# A new part starts as a copy of the first of its class here. Values carry their units, so that they suit any study.
# A ? stands for the first entry of the list that the key refers to.
# A + brings the material of that name along, for a key that the study's stress-strain laws would not suit.
betaframe: 1
units: {length: m, force: kN, stress: MPa, mass: t}
constants: {a: 1}
cautions: {a: check the values that were worked out from it}
spectra:
  a: {type: gb50011, intensity: 8, level: major, site: II, group: 2}
  b: {type: table, periods: [0, 0.1, 0.5, 2], accelerations: [0.2, 0.5, 0.5, 0.125], unit: g}
actions:
  a: {spectrum: '?', period: 0.5, weights: [500 kN]}
variables:
  a: {distribution: normal, mean: 1, cov: 0.1}
  b: {truncate: {min: 0}}
correlations:
  - {among: ['?', '?'], rho: 0.3}
materials:
  a: {type: elastic, E: 200 GPa}
  noTension: {type: no-tension, E: 30 GPa}
  plastic: {type: elastic-plastic, E: 200 GPa, fy: 400 MPa}
  gap: {type: gap, E: 200 GPa, fy: 400 MPa, gap: 0.002}
  limits: {type: strain-limits, material: '?', min: -0.05, max: 0.1}
  fatigue: {type: fatigue, material: '?', E0: 0.191}
  prestrained: {type: initial-strain, material: '?', strain: -0.0005}
  prestressed: {type: initial-stress, material: '?', stress: -10 MPa}
  parallel: {type: parallel, materials: ['?', '?']}
  series: {type: series, materials: ['?', '?']}
  b: {type: concrete01, fc: 30 MPa, epsc0: 0.002, fcu: 12 MPa, epscu: 0.012}
  c: {type: concrete02, fc: 30 MPa, epsc0: 0.002, fcu: 12 MPa, epscu: 0.012, lambda: 0.1, ft: 3 MPa, Ets: 1500 MPa}
  concrete: {type: concrete, fc: 30 MPa}
  rebar: {type: rebar, fy: 400 MPa}
  concrete04: {type: concrete04, fc: 30 MPa, epsc0: 0.002, epscu: 0.006, Ec: 27 GPa}
  multilinear: {type: multilinear, strains: [0.002, 0.02, 0.1], stresses: [400 MPa, 480 MPa, 540 MPa]}
  elasticMultilinear: {type: elastic-multilinear, strains: [0.002, 0.02], stresses: [400 MPa, 480 MPa]}
  hysteretic: {type: hysteretic, strains: [0.002, 0.02, 0.1], stresses: [400 MPa, 480 MPa, 100 MPa]}
  pinching4: {type: pinching4, strains: [0.002, 0.01, 0.03, 0.1], stresses: [300 MPa, 440 MPa, 480 MPa, 100 MPa], rDisp: 0.5, rForce: 0.25}
  degrading: {type: pinching4, gK: {deformation: 0.5, limit: 0.9}}
  selfCentering: {type: self-centering, k1: 200 GPa, k2: 10 GPa, activation: 400 MPa, beta: 0.8}
  steelMpf: {type: steel-mpf, fy: 400 MPa, E: 200 GPa, b: 0.01}
  hardening: {type: hardening, fy: 400 MPa, E: 200 GPa, Hkin: 2 GPa}
  d: {type: steel01, fy: 400 MPa, E: 200 GPa, b: 0.01}
  e: {type: steel02, fy: 400 MPa, E: 200 GPa, b: 0.01}
  f: {type: reinforcing-steel, fy: 400 MPa, E: 200 GPa, fu: 540 MPa, epsh: 0.015, epsu: 0.12}
  hinge: {type: imk-bilinear, Ke: 2e6 kN*m, My: 600 kN*m, capRatio: 1.1, thetaP: 0.025, thetaPc: 0.15,
    residualRatio: 0.4, thetaU: 0.3, lambda: 1}
  imk2: {type: imk-peak-oriented, Ke: 2e6 kN*m, My: 600 kN*m, capRatio: 1.1, thetaP: 0.025, thetaPc: 0.15,
    residualRatio: 0.4, thetaU: 0.3, lambda: 1}
  imk3: {type: imk-pinched, Ke: 2e6 kN*m, My: 600 kN*m, capRatio: 1.1, thetaP: 0.025, thetaPc: 0.15,
    residualRatio: 0.4, thetaU: 0.3, lambda: 1, kappaF: 0.5, kappaD: 0.5}
  link: {type: elastic, E: 100 kN/mm}
  brick: {type: masonry, fm: 4 MPa}
  axial: {type: elastic, E: 2000 MN}
  bending: {type: steel01, fy: 400 kN*m, E: 60000 kN*m2, b: 0.01}
sections:
  a: {type: elastic, E: 30 GPa, A: 0.25 m2, Iz: 0.0052 m4}
  b: {type: fibre, patches: [{material: '?', y: [-250 mm, 250 mm], z: [-150 mm, 150 mm], ny: 10, nz: 4}],
    bars: [{material: '?', y: 200 mm, z: 0, area: 500 mm2}]}
  shapes: {type: fibre,
    quadrilaterals: [{material: '?', y: [250 mm, 350 mm, 350 mm, 250 mm], z: [-150 mm, -100 mm, 100 mm, 150 mm], cells: [2, 4]}],
    sectors: [{material: '?', radii: [0, 250 mm], cells: [12, 4]}],
    arcs: [{material: '?', radius: 200 mm, count: 8, area: 300 mm2}]}
  c: {type: rc-rectangle, width: 400 mm, depth: 500 mm, cover: 30 mm, concrete: '?', steel: '?',
    top: {count: 3, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm}}
  tied: {type: rc-rectangle, hoops: {diameter: 10 mm, spacing: 100 mm}}
  d: {type: steel-i, depth: 400 mm, flangeWidth: 200 mm, flangeThickness: 13 mm, webThickness: 8 mm, material: '?'}
  e: {type: rc-circle, diameter: 500 mm, cover: 30 mm, concrete: '?', steel: '?', bars: {count: 8, diameter: 20 mm}}
  f: {type: moment-curvature, P: +axial, Mz: +bending}
  g: {type: truss, material: '?', area: 1000 mm2}
structure:
  frame: {bays: [6 m], storeys: [3.5 m], columns: {section: '?'}, beams: {section: '?'}}
  infills:
    a: {opening: {width: 1 m, height: 1 m}}
  equalFreedoms: [{freedoms: [ux]}]
  modelError: true
  members:
    a: {hinges: {lengths: [300 mm, 300 mm]}, stations: [{position: 0.5}], bendingFactors: {start: 4, end: 4, coupling: 2}}
motions:
  a: {}
  b: {sa: {period: 1, value: 0.4 g}, sabettaPugliese: {magnitude: 6.5, distance: 20 km, site: deep},
    semiPhysical: {site: II, group: 2}}
analyses:
  a: {type: pushover, pattern: triangular, control: {displacement: 200 mm, steps: 100}}
  b: {type: capacity, pattern: triangular, levels: [100 kN, 200 kN]}
  c: {type: pushdown, control: {displacement: 300 mm, steps: 100}}
  d: {type: modal, count: 3}
  e: {type: response-spectrum, spectrum: '?'}
  f: {type: time-history, motions: {x: '?'}, damping: {ratio: 0.05}}
  g: {type: pushover, loads: {a: 1}}
  h: {type: static}
  i: {type: cyclic, pattern: triangular, control: {displacements: [50 mm, -50 mm, 100 mm, -100 mm, 0], step: 2 mm}}
  j: {type: time-history, damping: {groups: [{ratio: 0.02}]}}
  k: {type: static, forces: {a: {ux: 1 kN}}}
tasks:
  a: {method: form}
  b: {method: form, fit: {a: {from: '?', distribution: lognormal}}}
