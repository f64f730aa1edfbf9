  fy: {distribution: lognormal, mean: 380 MPa, cov: 0.07}
materials:
  steel: {type: steel01, fy: fy, E: 206 GPa, b: 0.003}
sections:
  column: {type: steel-i, depth: 350 mm, flangeWidth: 350 mm, flangeThickness: 19 mm, webThickness: 12 mm, material: steel, GJ: 140}
  beam: {type: steel-i, depth: 400 mm, flangeWidth: 200 mm, flangeThickness: 13 mm, webThickness: 8 mm, material: steel, GJ: 28}
