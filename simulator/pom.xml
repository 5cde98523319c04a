<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ortho</groupId>
    <artifactId>ortho</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ortho-simulator</artifactId>
  <description>Analysis, compilation to bytecode, the kernels, and the public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-mapping</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-quantities</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-language</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-project</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- ELK asks for an open range of Guava and for an old EMF. The front end brings both. -->
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.11.0</version>
      <exclusions>
        <exclusion>
          <groupId>com.google.guava</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.eclipse.emf</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>9.9.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
  </dependencies>
</project>
