# Every reliability solver on the beam of formulas.yaml, and a sweep in two dimensions.
betaframe: 1
title: Ten ways to one reliability index
constants:
  load: 120       # kN m
  loadCov: 0.2
variables:
  fy: {distribution: lognormal, mean: 275, cov: 0.1}    # MPa
  Z: {distribution: normal, mean: 0.9, cov: 0.05}       # 1e6 mm3, so fy*Z is in kN m
  M: {distribution: gumbel, mean: load, cov: loadCov}
tasks:
  margin: {method: bivariate, of: fy*Z - M, points: 7}
  second: {method: second-moment, moments: margin}
  third: {method: third-moment, moments: margin}
  fourth: {method: fourth-moment, moments: margin}
  series: {method: edgeworth, moments: margin}
  cubic: {method: cubic-normal, moments: margin}
  firstOrder: {method: form, limitState: fy*Z - M}
  secondOrder: {method: sorm, limitState: fy*Z - M, formula: tvedt}
  resistance: {method: pem, of: fy*Z, rule: product}
  fitted: {method: form, limitState: R - M, fit: {R: {from: resistance, distribution: four-moment}}}
  weighted: {method: importance-sampling, limitState: fy*Z - M, targetCov: 0.02}
  byLevels: {method: subset, limitState: fy*Z - M, targetCov: 0.05}
  designChart: {method: sweep, of: secondOrder, over: {load: {from: 80, to: 160, step: 20}, loadCov: [0.1, 0.2, 0.3]}}
