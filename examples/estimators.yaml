# Every moment estimator on one quantity: the deflection of a beam, in mm. The load and the span act together, which
# the sum rule misses and the comparison in the report shows.
betaframe: 1
title: Nine estimates of a deflection's moments
variables:
  w: {distribution: gumbel, mean: 12, cov: 0.3}          # N/mm
  L: {distribution: normal, mean: 6000, cov: 0.05}       # mm
  E: {distribution: lognormal, mean: 30000, cov: 0.15}   # MPa
  I: {distribution: lognormal, mean: 1.2e9, cov: 0.2}    # mm4
correlations:
  - {among: [E, I], rho: 0.3}
tasks:
  tangent: {method: mvfosm, of: &deflection 5*w*L^4/(384*E*I)}
  sumRule: {method: pem, of: *deflection}
  productRule: {method: pem, of: *deflection, rule: product}
  axes: {method: zhou-nowak, of: *deflection, rule: 2n}
  axesAndPairs: {method: zhou-nowak, of: *deflection, rule: 2n^2+1}
  pairs: {method: bivariate, of: *deflection}
  random: {method: monte-carlo, of: *deflection, samples: 5120}
  stratified: {method: latin-hypercube, of: *deflection, samples: 5120}
  quasiRandom: {method: sobol, of: *deflection, samples: 5120}
