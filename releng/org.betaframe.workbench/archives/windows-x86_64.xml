<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats><format>zip</format></formats>
  <baseDirectory>betaframe</baseDirectory>
  <componentDescriptors><componentDescriptor>archives/headless.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>target/products/org.betaframe.workbench.product/win32/win32/x86_64/plugins</directory>
      <outputDirectory>plugins</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>target/products/org.betaframe.workbench.product/win32/win32/x86_64/configuration/config.ini</source>
      <destName>configuration/workbench.ini</destName>
    </file>
  </files>
</assembly>
