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

  <artifactId>bookembed-picture</artifactId>
  <name>Book Embedding picture</name>
  <description>The picture of a book and its outputs. Needs no Gephi. Not public API.</description>

  <dependencies>
    <dependency>
      <groupId>org.bookembed</groupId>
      <artifactId>bookembed-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bookembed</groupId>
      <artifactId>bookembed-branding</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Gephi brings these. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>${gson.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>${pdfbox.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
