# Two cases of seismic-check.yaml with few motions, so its intervals are wide.
betaframe: 1
title: Quick seismic check of a five-storey RC building
units: {length: m, force: kN, stress: MPa, mass: t}
constants: {motions: 20}
materials:
  cover: {type: concrete02, fc: 31, epsc0: 2*31/32500, fcu: 6.2, epscu: 0.012, lambda: 0.1, ft: 3.22, Ets: 1600}
  core: {type: concrete02, fc: 37, epsc0: 2*37/32500, fcu: 30, epscu: 0.03, lambda: 0.1, ft: 3.22, Ets: 1600}
  rebar: {type: steel02, fy: 400, E: 200 GPa, b: 0.01}
sections:
  column: {type: rc-rectangle, width: 0.55, depth: 0.55, cover: 30 mm, concrete: cover, core: core, steel: rebar, GJ: 100000,
    top: {count: 3, diameter: 25 mm}, bottom: {count: 3, diameter: 25 mm}, sides: {count: 1, diameter: 25 mm}, layers: 4}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.6, cover: 30 mm, concrete: cover, core: core, steel: rebar, GJ: 25000,
    top: {count: 3, diameter: 22 mm}, bottom: {count: 3, diameter: 20 mm}, layers: 4}
structure:
  frame:
    bays: [6, 6]
    baysY: [5]
    storeys: [3.3, 3.3, 3.3, 3.3, 3.3]
    columns: {section: column, points: 4}
    beams: {section: beam, points: 4}
    beamLoads: [16, 16, 16, 16, 13]
    floorMasses: [63.6, 63.6, 63.6, 63.6, 51.7]
    eccentricity: [0, 0.25]
spectra:
  frequentII: {type: gb50011, intensity: 8, level: frequent, site: II, group: 2}
  rareIV: {type: gb50011, intensity: 8, level: rare, site: IV, group: 3}
motions:
  frequentII: {semiPhysical: {site: II, group: 2}, pga: 0.7 m/s2, dt: 0.02}
  rareIV: {semiPhysical: {site: IV, group: 3}, pga: 4 m/s2, dt: 0.02}
analyses:
  frequentII_code: {type: response-spectrum, spectrum: frequentII}
  rareIV_code: {type: response-spectrum, spectrum: rareIV, amplification: 2}
  frequentII: {type: time-history, motions: {x: frequentII}, damping: {ratio: 0.05}}
  rareIV: {type: time-history, motions: {x: rareIV}, damping: {ratio: 0.05}}
tasks:
  verdicts:
    method: code-check
    cases:
      frequent II-2: {check: frequentII_code, reliability: frequentII}
      rare IV-3: {check: rareIV_code, reliability: rareIV}
  frequentII: {method: pdem, of: frequentII.maxDrift, threshold: 1/550, points: motions}
  rareIV: {method: pdem, of: rareIV.maxDrift, threshold: 1/50, points: motions}
