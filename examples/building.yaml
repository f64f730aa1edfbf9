# A three-storey building in short form: its modes, a first-mode pushover, the code's drift checks, and one earthquake
# in both directions. Try `betaframe export examples/building.yaml --opensees`.
betaframe: 1
title: A three-storey RC building with rigid floors
units: {length: m, force: kN, stress: MPa, mass: t}
spectra:
  frequent: {type: gb50011, intensity: 8, level: frequent, site: II, group: 2}
  rare: {type: gb50011, intensity: 8, level: rare, site: II, group: 2}
materials:
  cover: {type: concrete02, fc: 30, epsc0: 0.002, fcu: 12, epscu: 0.012, lambda: 0.1, ft: 3, Ets: 1500}
  core: {type: concrete02, fc: 36, epsc0: 0.003, fcu: 30, epscu: 0.03, lambda: 0.1, ft: 3, Ets: 1500}
  rebar: {type: steel02, fy: 400, E: 200 GPa, b: 0.01}
sections:
  column: {type: rc-rectangle, width: 0.45, depth: 0.5, cover: 30 mm, concrete: cover, core: core, steel: rebar, GJ: 60000,
    top: {count: 3, diameter: 25 mm}, bottom: {count: 3, diameter: 25 mm}, sides: {count: 1, diameter: 25 mm}, layers: 6}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.55, cover: 30 mm, concrete: cover, core: core, steel: rebar, GJ: 20000,
    top: {count: 3, diameter: 22 mm}, bottom: {count: 3, diameter: 20 mm}, layers: 6}
structure:
  frame:
    bays: [6, 6]
    baysY: [5]
    storeys: [3.6, 3.3, 3.3]
    columns: {section: column, points: 4}
    beams: {section: beam, points: 4}
    beamLoads: [20, 20, 16]
    floorMasses: [79.5, 79.5, 63.6]
    eccentricity: [0.6, 0.25]
motions:
  east: {file: records/synthetic.csv, channel: 1, pga: 0.4 g}
  north: {file: records/synthetic.csv, channel: 2, pga: 0.34 g}
analyses:
  modes: {type: modal, count: 6}
  push: {type: pushover, direction: y, pattern: first-mode, control: {displacement: 0.2, steps: 50}}
  frequent: {type: response-spectrum, spectrum: frequent}
  rare: {type: response-spectrum, spectrum: rare, yieldRatio: 0.45}
  quake: {type: time-history, motions: {x: east, y: north}, duration: 15, damping: {ratio: 0.05, modes: [1, 4]}}
tasks:
  modes: {method: analysis, of: modes}
  push: {method: analysis, of: push}
  frequent: {method: analysis, of: frequent}
  rare: {method: analysis, of: rare}
  quake: {method: analysis, of: quake}
