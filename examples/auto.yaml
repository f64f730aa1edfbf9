# A portal with three plastic mechanisms. FORM finds one of them; auto finds all three, and says what it did.
betaframe: 1
title: Plastic collapse of a portal by any mechanism
variables:
  Mc: {distribution: lognormal, mean: 150, cov: 0.1}   # plastic moments of the columns and the beam, kN m
  Mb: {distribution: lognormal, mean: 150, cov: 0.1}
  H: {distribution: gumbel, mean: 40, cov: 0.3}        # kN, at the height of 4 m
  V: {distribution: gumbel, mean: 60, cov: 0.2}        # kN, at the middle of the 8 m span
tasks:
  byForm: {method: form, limitState: &any 'min(4*Mc - 4*H, 4*Mb - 4*V, 2*Mc + 4*Mb - 4*H - 4*V)'}
  byAuto: {method: auto, limitState: *any, targetCov: 0.02}
