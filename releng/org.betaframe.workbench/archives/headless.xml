<?xml version="1.0" encoding="UTF-8"?>
<!-- A workbench archive holds the whole headless release, and both start from the same jars. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>../org.betaframe.product/target/betaframe-${unqualifiedVersion}/betaframe</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
  </fileSets>
</component>
