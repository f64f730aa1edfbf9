<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="betaframe" label="Betaframe"/>
  <feature id="org.betaframe.core.feature">
    <category name="betaframe"/>
  </feature>
  <feature id="org.betaframe.headless.feature">
    <category name="betaframe"/>
  </feature>
  <feature id="org.betaframe.workbench.feature">
    <category name="betaframe"/>
  </feature>
  <bundle id="org.betaframe.gef.compatibility"/>
  <bundle id="org.betaframe.api.source"/>
  <bundle id="org.betaframe.probability.source"/>
</site>
