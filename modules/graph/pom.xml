<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.bookembed</groupId>
    <artifactId>bookembed-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>bookembed-graph</artifactId>
  <name>Book Embedding graph</name>
  <description>The gate to Gephi's graph, the settings and the run. Not public API.</description>

  <dependencies>
    <dependency>
      <groupId>org.bookembed</groupId>
      <artifactId>bookembed-picture</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Gephi brings these. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>graphstore</artifactId>
      <version>${graphstore.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>${jfreechart.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
