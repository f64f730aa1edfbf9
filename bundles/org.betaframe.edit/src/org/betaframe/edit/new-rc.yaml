  fc: {distribution: lognormal, mean: 38 MPa, cov: 0.15}
  fy: {distribution: lognormal, mean: 460 MPa, cov: 0.07}
materials:
  concrete: {type: concrete, fc: fc}
  bars: {type: rebar, fy: fy}
sections:
  column: {type: rc-rectangle, width: 0.55, depth: 0.55, cover: 40 mm, concrete: concrete, steel: bars,
    top: {count: 4, diameter: 22 mm}, bottom: {count: 4, diameter: 22 mm}, sides: {count: 2, diameter: 22 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm, legs: 4}}
  beam: {type: rc-rectangle, width: 0.3, depth: 0.55, cover: 40 mm, concrete: concrete, steel: bars,
    top: {count: 4, diameter: 20 mm}, bottom: {count: 3, diameter: 20 mm},
    hoops: {diameter: 10 mm, spacing: 100 mm}}
