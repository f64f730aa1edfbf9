# A study needs no structure. Here a steel beam's plastic moment fy*Z resists a load's moment M,
# and sampling checks each of the two cheap answers.
betaframe: 1
title: Bending of a steel beam
variables:
  fy: {distribution: lognormal, mean: 275, cov: 0.1}                  # MPa
  Z: {distribution: normal, mean: 0.9, cov: 0.05, truncate: {min: 0}} # 1e6 mm3, so fy*Z is in kN m
  M: {distribution: gumbel, mean: 120, cov: 0.2}                      # kN m
correlations:
  - {among: [fy, Z], rho: 0.2}
tasks:
  resistance: {method: pem, of: fy*Z}
  resistanceBySampling: {method: monte-carlo, of: fy*Z, samples: 100000}
  bending: {method: form, limitState: fy*Z - M}
  bendingBySampling: {method: monte-carlo, limitState: fy*Z - M, targetCov: 0.02}
