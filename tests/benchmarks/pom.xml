<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pigou</groupId>
    <artifactId>pigou</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pigou-benchmarks</artifactId>
  <description>Measures speed and memory against baselines.</description>

  <dependencies>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-climate</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-economy</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-econometrics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-tabular</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
