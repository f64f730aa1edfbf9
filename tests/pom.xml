<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>betaframe</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.betaframe.probability.tests</module>
    <module>org.betaframe.testing</module>
    <module>org.betaframe.moments.tests</module>
    <module>org.betaframe.reliability.tests</module>
    <module>org.betaframe.seismic.tests</module>
    <module>org.betaframe.fe.tests</module>
    <module>org.betaframe.motion.tests</module>
    <module>org.betaframe.codes.tests</module>
    <module>org.betaframe.members.tests</module>
    <module>org.betaframe.expression.tests</module>
    <module>org.betaframe.model.yaml.tests</module>
    <module>org.betaframe.thirdparty</module>
    <module>org.betaframe.execution.tests</module>
    <module>org.betaframe.opensees.tests</module>
    <module>org.betaframe.report.tests</module>
    <module>org.betaframe.cli.tests</module>
    <module>org.betaframe.edit.tests</module>
    <module>org.betaframe.benchmarks</module>
    <!-- These two run the archives that releng has built by then. -->
    <module>org.betaframe.ui.tests</module>
    <module>org.betaframe.release.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
            <!-- Turkish has a decimal comma and a dotless i, so it shows any dependence on the locale. -->
            <argLine>--add-modules jdk.incubator.vector -Duser.language=tr -Duser.country=TR</argLine>
            <environmentVariables>
              <LC_ALL>C.UTF-8</LC_ALL>
            </environmentVariables>
            <systemProperties>
              <betaframe.root>${maven.multiModuleProjectDirectory}</betaframe.root>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
