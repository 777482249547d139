<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rholent</groupId>
    <artifactId>rholent-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>converters</artifactId>
  <description>VTK export, format conversion, comparison and pictures</description>

  <properties>
    <!-- Where Debian's libvtk9-java puts vtk-java, which is not published as a Maven artifact. -->
    <vtk.jar>/usr/share/java/vtk9.jar</vtk.jar>
    <sources.excluded>**/viewer/**</sources.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rholent</groupId>
      <artifactId>foam-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.svg</artifactId>
      <version>5.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${sources.excluded}</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>vtk</id>
      <activation>
        <file>
          <exists>${vtk.jar}</exists>
        </file>
      </activation>
      <properties>
        <sources.excluded>none</sources.excluded>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.vtk</groupId>
          <artifactId>vtk</artifactId>
          <version>9</version>
          <scope>system</scope>
          <systemPath>${vtk.jar}</systemPath>
        </dependency>
        <dependency>
          <groupId>org.jogamp.jogl</groupId>
          <artifactId>jogl-all-main</artifactId>
          <version>2.6.0</version>
        </dependency>
        <dependency>
          <groupId>org.jogamp.gluegen</groupId>
          <artifactId>gluegen-rt-main</artifactId>
          <version>2.6.0</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <archive>
                <manifestEntries>
                  <Class-Path>${vtk.jar}</Class-Path>
                </manifestEntries>
              </archive>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
