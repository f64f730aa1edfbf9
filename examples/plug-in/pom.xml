<?xml version="1.0" encoding="UTF-8"?>
<!-- Build with: mvn package -Dbetaframe.repository=file:///the/unpacked/p2/repository -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.methods</artifactId>
  <version>1.0.0</version>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
  </properties>

  <repositories>
    <repository>
      <id>betaframe</id>
      <layout>p2</layout>
      <url>${betaframe.repository}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
