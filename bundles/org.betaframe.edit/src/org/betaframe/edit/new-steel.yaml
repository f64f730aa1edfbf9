  fy: {distribution: lognormal, mean: 380 MPa, cov: 0.07}
materials:
  steel: {type: steel01, fy: fy, E: 206 GPa, b: 0.003}
sections:
  column: {type: steel-i, depth: 350 mm, flangeWidth: 350 mm, flangeThickness: 22 mm, webThickness: 13 mm, material: steel, GJ: 215}
  beam: {type: steel-i, depth: 450 mm, flangeWidth: 200 mm, flangeThickness: 14 mm, webThickness: 9 mm, material: steel, GJ: 37}
