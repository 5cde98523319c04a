<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ortho</groupId>
    <artifactId>ortho</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ortho-distribution</artifactId>
  <description>The archive that runs without a checkout.</description>

  <properties>
    <product.jar>${project.basedir}/../cli/target/ortho.jar</product.jar>
    <generated>${project.build.directory}/generated</generated>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <!-- It orders the build. The archive takes the one shaded jar. -->
    <dependency>
      <groupId>dev.ortho</groupId>
      <artifactId>ortho-cli</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <!-- The product describes itself, so a new command, package or class needs no change here. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>${generated}</workingDirectory>
        </configuration>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${product.jar}" completion</commandlineArgs>
              <outputFile>${generated}/completion/ortho.bash</outputFile>
            </configuration>
          </execution>
          <execution>
            <id>reference</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${product.jar}" doc --output docs/reference.html</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>ecore</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>-jar "${product.jar}" export ecore --output ecore</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <descriptors>
            <descriptor>src/assembly/archive.xml</descriptor>
          </descriptors>
          <finalName>ortho-${project.version}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <recompressZippedFiles>false</recompressZippedFiles>
        </configuration>
      </plugin>
      <!-- The tests unpack the archive, so they run once it is there. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <ortho.version>${project.version}</ortho.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
