<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="betaframe" label="Betaframe"/>
  <feature id="org.betaframe.core.feature">
    <category name="betaframe"/>
  </feature>
  <feature id="org.betaframe.headless.feature">
    <category name="betaframe"/>
  </feature>
</site>
