<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.betaframe.core.feature" label="Betaframe Core" version="0.1.0.qualifier" provider-name="Betaframe">
  <description>The study model, the frame solver, the reliability methods and the report.</description>
  <plugin id="org.betaframe.probability" version="0.0.0"/>
  <plugin id="org.betaframe.text" version="0.0.0"/>
  <plugin id="org.betaframe.fe" version="0.0.0"/>
  <plugin id="org.betaframe.motion" version="0.0.0"/>
  <plugin id="org.betaframe.codes" version="0.0.0"/>
  <plugin id="org.betaframe.members" version="0.0.0"/>
  <plugin id="org.betaframe.expression" version="0.0.0"/>
  <plugin id="org.betaframe.model" version="0.0.0"/>
  <plugin id="org.betaframe.model.yaml" version="0.0.0"/>
  <plugin id="org.betaframe.api" version="0.0.0"/>
  <plugin id="org.betaframe.moments" version="0.0.0"/>
  <plugin id="org.betaframe.reliability" version="0.0.0"/>
  <plugin id="org.betaframe.structural" version="0.0.0"/>
  <plugin id="org.betaframe.study" version="0.0.0"/>
  <plugin id="org.betaframe.execution" version="0.0.0"/>
  <plugin id="org.betaframe.opensees" version="0.0.0"/>
  <plugin id="org.betaframe.tasks" version="0.0.0"/>
  <plugin id="org.betaframe.seismic" version="0.0.0"/>
  <plugin id="org.betaframe.report" version="0.0.0"/>
</feature>
