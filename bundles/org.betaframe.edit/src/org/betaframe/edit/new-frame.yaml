# The sections, strengths and scatters are a start, not a design: put in those of your building.
betaframe: 1
units: {length: m, force: kN, stress: MPa, mass: t}
variables:
  FE: {distribution: gumbel, mean: ACTION kN, cov: 0.5}   # the seismic base shear
MATERIALS
structure:
  frame:
    bays: BAYS
    storeys: STOREYS
    columns: {section: columnELEMENT}
    beams: {section: beamELEMENT}
    beamLoads: LOADS
    floorMasses: MASSESJOINTS
analyses:
  push: {type: pushover, pattern: PATTERNCONTROL}
tasks:
  atMeans: {method: analysis, of: push}
  capacity: {method: pem, of: push.peakBaseShear}
  reliability: {method: form, limitState: VS - FE, fit: {VS: {from: capacity, distribution: lognormal}}}
