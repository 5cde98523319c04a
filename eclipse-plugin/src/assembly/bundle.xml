<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <!-- The whole product: the editor calls its classes, and a launch runs it as the command line does. -->
    <file>
      <source>${project.basedir}/../cli/target/ortho.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../cli/src/main/launcher</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>*.options</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../examples</directory>
      <outputDirectory>examples</outputDirectory>
      <excludes>
        <exclude>pom.xml</exclude>
        <exclude>src/**</exclude>
        <exclude>target/**</exclude>
        <exclude>**/*.y4m</exclude>
        <!-- These need another command before they can be checked. -->
        <exclude>dataflow/**</exclude>
        <exclude>java-call/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
