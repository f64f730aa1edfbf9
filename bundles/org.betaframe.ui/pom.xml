<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.betaframe</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.betaframe.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <front>workbench</front>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The wizard offers whatever the checkout's examples are. -->
          <additionalFileSets>
            <fileSet>
              <directory>${maven.multiModuleProjectDirectory}</directory>
              <includes>
                <include>examples/*.yaml</include>
                <include>examples/records/**</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
