<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.betaframe.workbench.feature" label="Betaframe Workbench" version="0.1.0.qualifier" provider-name="Betaframe">
  <description>The editor of studies, the viewers of results and records, and the wizards.</description>
  <includes id="org.betaframe.core.feature" version="0.0.0"/>
  <plugin id="org.betaframe.edit" version="0.0.0"/>
  <plugin id="org.betaframe.ui.forms" version="0.0.0"/>
  <plugin id="org.betaframe.ui.diagram" version="0.0.0"/>
  <plugin id="org.betaframe.ui" version="0.0.0"/>
</feature>
