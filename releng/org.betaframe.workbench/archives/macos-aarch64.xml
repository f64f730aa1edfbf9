<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>betaframe</baseDirectory>
  <componentDescriptors><componentDescriptor>archives/headless.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/products/org.betaframe.workbench.product/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>target/products/org.betaframe.workbench.product/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse/configuration/config.ini</source>
      <destName>configuration/workbench.ini</destName>
    </file>
  </files>
</assembly>
