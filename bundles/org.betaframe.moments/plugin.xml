<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.betaframe.api.momentEstimators">
    <estimator id="pem" name="Point estimates" class="org.betaframe.moments.PointEstimates"
        description="Four moments from a few Gauss-Hermite points for each variable."/>
    <estimator id="monte-carlo" name="Monte Carlo moments" class="org.betaframe.moments.MonteCarloMoments"
        description="Four moments from random samples, with 95% intervals."/>
  </extension>
</plugin>
