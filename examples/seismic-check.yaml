# The seismic check of Buildings 12, 488 (2022): a five-storey RC building on four sites, under frequent and rare
# earthquakes, by the code's spectrum and by 100 semi-physical motions each. It is a long run; seismic-check-quick.yaml
# shows the same in about a minute.
#
# The materials and the first period of about 0.5 s are the paper's. Assumed here: the plan, sections, bars and loads, the
# confined core, shaking along x alone, and the amplification of 2, which is the ratio that the paper's Table 5 implies.
betaframe: 1
title: Seismic check of a five-storey RC building
units: {length: m, force: kN, stress: MPa, mass: t}
constants: {motions: 100}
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
  frequentI: {type: gb50011, intensity: 8, level: frequent, site: I1, group: 1}
  frequentII: {type: gb50011, intensity: 8, level: frequent, site: II, group: 2}
  frequentIII: {type: gb50011, intensity: 8, level: frequent, site: III, group: 3}
  frequentIV: {type: gb50011, intensity: 8, level: frequent, site: IV, group: 3}
  rareI: {type: gb50011, intensity: 8, level: rare, site: I1, group: 1}
  rareII: {type: gb50011, intensity: 8, level: rare, site: II, group: 2}
  rareIII: {type: gb50011, intensity: 8, level: rare, site: III, group: 3}
  rareIV: {type: gb50011, intensity: 8, level: rare, site: IV, group: 3}
motions:
  frequentI: {semiPhysical: {site: I, group: 1}, pga: 0.7 m/s2, dt: 0.02}
  frequentII: {semiPhysical: {site: II, group: 2}, pga: 0.7 m/s2, dt: 0.02}
  frequentIII: {semiPhysical: {site: III, group: 3}, pga: 0.7 m/s2, dt: 0.02}
  frequentIV: {semiPhysical: {site: IV, group: 3}, pga: 0.7 m/s2, dt: 0.02}
  rareI: {semiPhysical: {site: I, group: 1}, pga: 4 m/s2, dt: 0.02}
  rareII: {semiPhysical: {site: II, group: 2}, pga: 4 m/s2, dt: 0.02}
  rareIII: {semiPhysical: {site: III, group: 3}, pga: 4 m/s2, dt: 0.02}
  rareIV: {semiPhysical: {site: IV, group: 3}, pga: 4 m/s2, dt: 0.02}
analyses:
  frequentI_code: {type: response-spectrum, spectrum: frequentI}
  frequentII_code: {type: response-spectrum, spectrum: frequentII}
  frequentIII_code: {type: response-spectrum, spectrum: frequentIII}
  frequentIV_code: {type: response-spectrum, spectrum: frequentIV}
  rareI_code: {type: response-spectrum, spectrum: rareI, amplification: 2}
  rareII_code: {type: response-spectrum, spectrum: rareII, amplification: 2}
  rareIII_code: {type: response-spectrum, spectrum: rareIII, amplification: 2}
  rareIV_code: {type: response-spectrum, spectrum: rareIV, amplification: 2}
  frequentI: {type: time-history, motions: {x: frequentI}, damping: {ratio: 0.05}}
  frequentII: {type: time-history, motions: {x: frequentII}, damping: {ratio: 0.05}}
  frequentIII: {type: time-history, motions: {x: frequentIII}, damping: {ratio: 0.05}}
  frequentIV: {type: time-history, motions: {x: frequentIV}, damping: {ratio: 0.05}}
  rareI: {type: time-history, motions: {x: rareI}, damping: {ratio: 0.05}}
  rareII: {type: time-history, motions: {x: rareII}, damping: {ratio: 0.05}}
  rareIII: {type: time-history, motions: {x: rareIII}, damping: {ratio: 0.05}}
  rareIV: {type: time-history, motions: {x: rareIV}, damping: {ratio: 0.05}}
tasks:
  verdicts:
    method: code-check
    cases:
      frequent I-1: {check: frequentI_code, reliability: frequentI}
      frequent II-2: {check: frequentII_code, reliability: frequentII}
      frequent III-3: {check: frequentIII_code, reliability: frequentIII}
      frequent IV-3: {check: frequentIV_code, reliability: frequentIV}
      rare I-1: {check: rareI_code, reliability: rareI}
      rare II-2: {check: rareII_code, reliability: rareII}
      rare III-3: {check: rareIII_code, reliability: rareIII}
      rare IV-3: {check: rareIV_code, reliability: rareIV}
  frequentI: {method: pdem, of: frequentI.maxDrift, threshold: 1/550, points: motions}
  frequentII: {method: pdem, of: frequentII.maxDrift, threshold: 1/550, points: motions}
  frequentIII: {method: pdem, of: frequentIII.maxDrift, threshold: 1/550, points: motions}
  frequentIV: {method: pdem, of: frequentIV.maxDrift, threshold: 1/550, points: motions}
  rareI: {method: pdem, of: rareI.maxDrift, threshold: 1/50, points: motions}
  rareII: {method: pdem, of: rareII.maxDrift, threshold: 1/50, points: motions}
  rareIII: {method: pdem, of: rareIII.maxDrift, threshold: 1/50, points: motions}
  rareIV: {method: pdem, of: rareIV.maxDrift, threshold: 1/50, points: motions}
