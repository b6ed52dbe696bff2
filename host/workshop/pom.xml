<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>burin</groupId>
    <artifactId>burin-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>burin-workshop</artifactId>
  <description>Materials, cutting laws, stock removal, program generators and machine sizing.</description>

  <dependencies>
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-gcode</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ezylang</groupId>
      <artifactId>EvalEx</artifactId>
      <version>3.5.0</version>
    </dependency>
    <!-- The tests cut paths that pre-flight has made, as the app does. -->
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-control</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
