<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>${project.build.directory}/rholent.jar</source>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>rholent</include>
        <include>bin/**</include>
        <include>completion/**</include>
        <include>docs/**</include>
        <include>tutorials/**</include>
        <include>LICENSE</include>
        <include>README.md</include>
      </includes>
      <!-- What a run inside a tutorial has left. -->
      <excludes>
        <exclude>%regex[tutorials/[^/]+/([1-9][^/]*|0\.[0-9][^/]*|processor[0-9]+|postProcessing|VTK|log\..*|.*Results\.csv|front/front-.*)(/.*)?]</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
