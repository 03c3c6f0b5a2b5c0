<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yaccls</groupId>
    <artifactId>yaccls-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>grammar-core</artifactId>
  <description>Reads grammars, builds their LR automata and explains their conflicts</description>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
