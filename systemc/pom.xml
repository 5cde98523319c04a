<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ortho</groupId>
    <artifactId>ortho</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ortho-systemc</artifactId>
  <description>Exports a design as C++17 for SystemC.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
