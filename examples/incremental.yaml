# A two-storey frame under ten records: fragility by incremental dynamic analysis, and the probability of a 2% drift
# when the record, its intensity and the steel are all random.
betaframe: 1
title: Incremental dynamic analysis of a two-storey RC frame
units: {length: m, force: kN, stress: MPa, mass: t}
variables:
  fy: {distribution: lognormal, mean: 400, cov: 0.08}
  Sa: {distribution: lognormal, median: 0.8 g, logStd: 0.5}
  which: {distribution: uniform, min: 0, max: 1}
materials:
  concrete: {type: concrete02, fc: 30, epsc0: 0.002, fcu: 12, epscu: 0.02, lambda: 0.1, ft: 3, Ets: 1500}
  rebar: {type: reinforcing-steel, fy: fy, E: 200 GPa, fu: 1.35*fy, epsh: 0.015, epsu: 0.12}
sections:
  column: {type: rc-rectangle, width: 0.4, depth: 0.4, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 3, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm}, layers: 8}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.5, cover: 30 mm, concrete: concrete, steel: rebar,
    top: {count: 3, diameter: 22 mm}, bottom: {count: 3, diameter: 18 mm}, layers: 8}
structure:
  frame: {bays: [6], storeys: [3.6, 3.3], columns: {section: column, points: 4}, beams: {section: beam}, beamLoads: [45, 40]}
  massFromGravity: true
motions:
  r1: {file: records/synthetic.csv, channel: 1}
  r2: {file: records/synthetic.csv, channel: 2}
  r3: {file: records/synthetic.csv, channel: 3}
  r4: {file: records/synthetic.csv, channel: 4}
  r5: {file: records/synthetic.csv, channel: 5}
  r6: {file: records/synthetic.csv, channel: 6}
  r7: {file: records/synthetic.csv, channel: 7}
  r8: {file: records/synthetic.csv, channel: 8}
  r9: {file: records/synthetic.csv, channel: 9}
  r10: {file: records/synthetic.csv, channel: 10}
  any: {suite: [r1, r2, r3, r4, r5, r6, r7, r8, r9, r10], pick: which, sa: {period: 0.4, value: Sa}}
analyses:
  quake: {type: time-history, motions: {x: any}, damping: {ratio: 0.05}, collapseDrift: 6%}
tasks:
  curves: {method: ida, of: quake, period: 0.4, levels: {from: 0.5 g, to: 8 g, step: 0.75 g}, limits: {repair: 2%}}
  drift: {method: monte-carlo, limitState: 0.02 - quake.maxDrift, samples: 100}
