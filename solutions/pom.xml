<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>primejudge</groupId>
    <artifactId>primejudge-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>primejudge-templates</artifactId>
  <name>Primejudge templates and solutions</name>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
