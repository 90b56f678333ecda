<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pigou</groupId>
    <artifactId>pigou</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pigou-system-tests</artifactId>
  <description>Tests of the installed product on real processes, with a worker whose models misbehave on request.</description>

  <dependencies>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-worker</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-release</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-harness</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-economy</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-econometrics</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit6</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
