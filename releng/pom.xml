<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>betaframe</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.betaframe.product</module>
  </modules>

  <profiles>
    <profile>
      <id>workbench</id>
      <activation>
        <property>
          <name>!productOnly</name>
        </property>
      </activation>
      <modules>
        <module>org.betaframe.repository</module>
        <module>org.betaframe.workbench</module>
      </modules>
    </profile>
  </profiles>
</project>
