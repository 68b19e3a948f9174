<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>package</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>bin/pdnet</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>bin/pdnet.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>crlf</lineEnding></file>
    <file><source>target/shaded/pdnet.jar</source><outputDirectory>lib</outputDirectory></file>
  </files>
  <fileSets>
    <fileSet><directory>licenses</directory></fileSet>
    <fileSet>
      <directory>${root.dir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>LICENSE</include><include>README.md</include><include>docs/**</include></includes>
    </fileSet>
  </fileSets>
</assembly>
