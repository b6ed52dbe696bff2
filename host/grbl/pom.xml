<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>burin</groupId>
    <artifactId>burin-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>burin-grbl</artifactId>
  <description>The GRBL firmware as a pure model: replies, settings, rules and the planner.</description>

  <dependencies>
    <dependency>
      <groupId>burin</groupId>
      <artifactId>burin-gcode</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
