<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.betaframe.api.reliabilitySolvers">
    <solver id="form" name="First-order reliability method" class="org.betaframe.reliability.Form"
        description="The index, design point, importance and sensitivities of a smooth limit state."/>
    <solver id="monte-carlo" name="Monte Carlo probability" class="org.betaframe.reliability.MonteCarloProbability"
        description="The probability of failure from random samples, with a 95% interval."/>
  </extension>
</plugin>
