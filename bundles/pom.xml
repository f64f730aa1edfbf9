<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>betaframe</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.betaframe.probability</module>
    <module>org.betaframe.text</module>
    <module>org.betaframe.fe</module>
    <module>org.betaframe.motion</module>
    <module>org.betaframe.expression</module>
    <module>org.betaframe.model</module>
    <module>org.betaframe.model.yaml</module>
    <module>org.betaframe.api</module>
    <module>org.betaframe.moments</module>
    <module>org.betaframe.reliability</module>
    <module>org.betaframe.engine</module>
    <module>org.betaframe.report</module>
    <module>org.betaframe.cli</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-compiler-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <failOnWarning>true</failOnWarning>
            <showWarnings>true</showWarnings>
            <useProjectSettings>false</useProjectSettings>
            <!-- With a release flag, the compiler would not see the vector module. -->
            <deriveReleaseCompilerArgumentFromTargetLevel>false</deriveReleaseCompilerArgumentFromTargetLevel>
            <compilerArgs>
              <arg>--add-modules</arg>
              <arg>jdk.incubator.vector</arg>
              <arg>-properties</arg>
              <arg>${settings.folder}/compiler.prefs</arg>
            </compilerArgs>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
