# A resistance R against an action S. A limit state fails at or below zero.
betaframe: 1
variables:
  R: {distribution: lognormal, mean: 250, cov: 0.1}
  S: {distribution: gumbel, mean: 120, cov: 0.2}
tasks:
  index: {method: form, limitState: R - S}
  check: {method: auto, limitState: R - S, targetCov: 0.05}
