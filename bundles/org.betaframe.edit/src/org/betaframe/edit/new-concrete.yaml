  fc: {distribution: lognormal, mean: 30 MPa, cov: 0.15}
  fy: {distribution: lognormal, mean: 440 MPa, cov: 0.07}
materials:
  plain: {type: concrete01, fc: fc, epsc0: 0.002, fcu: 0.4*fc, epscu: 0.012}
  confined: {type: concrete01, fc: 1.2*fc, epsc0: 0.003, fcu: fc, epscu: 0.03}
  rebar: {type: steel01, fy: fy, E: 200 GPa, b: 0.005}
sections:
  column: {type: rc-rectangle, width: 0.5, depth: 0.5, cover: 30 mm, concrete: plain, core: confined, steel: rebar, GJ: 60000,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.55, cover: 30 mm, concrete: plain, core: confined, steel: rebar, GJ: 20000,
    top: {count: 4, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm}}
