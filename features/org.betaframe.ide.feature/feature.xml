<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.betaframe.ide.feature" label="Betaframe Product" version="0.1.0.qualifier" provider-name="Betaframe">
  <description>The workbench as an application of its own, with what the platform needs but does not ask for.</description>
  <plugin id="org.betaframe.ide" version="0.0.0"/>
  <plugin id="org.betaframe.gef.compatibility" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.batik-constants" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.batik-i18n" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.batik-util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
