<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>burin</groupId>
    <artifactId>burin-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>burin-workbench</artifactId>
  <description>The open program, the machine and its connection, and every order that a face can give.</description>

  <dependencies>
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-control</artifactId>
    </dependency>
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-workshop</artifactId>
    </dependency>
  </dependencies>
</project>
