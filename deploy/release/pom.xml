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

  <artifactId>pigou-release</artifactId>
  <packaging>pom</packaging>
  <description>Lays out an installation in target/pigou, and packs it as the release archive.</description>

  <properties>
    <archive.skip>false</archive.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pigou</groupId>
      <artifactId>pigou-cli</artifactId>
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
      <groupId>org.pigou</groupId>
      <artifactId>pigou-gateway</artifactId>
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
      <groupId>org.pigou</groupId>
      <artifactId>pigou-climate-service</artifactId>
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
      <groupId>org.pigou</groupId>
      <artifactId>pigou-economy-service</artifactId>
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
      <groupId>org.pigou</groupId>
      <artifactId>pigou-econometrics-service</artifactId>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution>
            <id>installation</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>pigou</finalName>
              <descriptors>
                <descriptor>installation.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <skipAssembly>${archive.skip}</skipAssembly>
              <finalName>pigou-${project.version}</finalName>
              <descriptors>
                <descriptor>archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Gathers the third-party notices in target/notices: see docs/operating/third-party.md. -->
    <profile>
      <id>notices</id>
      <activation>
        <property>
          <name>!archive.skip</name>
        </property>
      </activation>
      <dependencyManagement>
        <dependencies>
          <!-- As in gateway/pom.xml. The Quarkus BOM would have the notices list an older version. -->
          <dependency>
            <groupId>com.nimbusds</groupId>
            <artifactId>nimbus-jose-jwt</artifactId>
            <version>10.10</version>
          </dependency>
        </dependencies>
      </dependencyManagement>
      <!-- The same programs as above, this time with every jar that they need. -->
      <dependencies>
        <dependency>
          <groupId>org.pigou</groupId>
          <artifactId>pigou-cli</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.pigou</groupId>
          <artifactId>pigou-gateway</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.pigou</groupId>
          <artifactId>pigou-climate-service</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.pigou</groupId>
          <artifactId>pigou-economy-service</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <dependency>
          <groupId>org.pigou</groupId>
          <artifactId>pigou-econometrics-service</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
        </dependency>
        <!-- Not shipped. Its jar holds the standard text of each licence on the SPDX list. -->
        <dependency>
          <groupId>org.cyclonedx</groupId>
          <artifactId>cyclonedx-core-java</artifactId>
          <version>12.2.0</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>license-maven-plugin</artifactId>
            <!-- The newest that runs on Maven 3.8. -->
            <version>2.7.1</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-third-party</goal>
                </goals>
                <configuration>
                  <acceptPomPackaging>true</acceptPomPackaging>
                  <force>true</force>
                  <excludedScopes>test</excludedScopes>
                  <excludedGroups>org\.pigou</excludedGroups>
                  <!-- Needed to build, but not in the installation. -->
                  <excludedArtifacts>cyclonedx-core-java|javax\.annotation-api|quarkus-ide-launcher</excludedArtifacts>
                  <overrideUrl>${project.baseUri}notices/overrides.properties</overrideUrl>
                  <fileTemplate>${project.basedir}/notices/jars.ftl</fileTemplate>
                  <outputDirectory>${project.build.directory}/notices</outputDirectory>
                  <thirdPartyFilename>jars.txt</thirdPartyFilename>
                  <!-- A licence's SPDX identifier, then the other names that POMs give it. -->
                  <licenseMerges>
                    <licenseMerge>Apache-2.0|Apache 2.0|Apache 2.0 License|Apache License 2.0|Apache License Version 2.0|Apache License, Version 2.0|Apache License, version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                    <licenseMerge>BSD-2-Clause|BSD 2-Clause License|The BSD 2-Clause License</licenseMerge>
                    <licenseMerge>BSD-3-Clause|EDL 1.0|Eclipse Distribution License - v 1.0|Eclipse Distribution License v. 1.0|Go License</licenseMerge>
                    <licenseMerge>CC0-1.0|Public Domain, per Creative Commons CC0</licenseMerge>
                    <licenseMerge>EPL-1.0|Eclipse Public License - v 1.0</licenseMerge>
                    <licenseMerge>EPL-2.0|EPL 2.0|Eclipse Public License 2.0|Eclipse Public License - v 2.0|Eclipse Public License v. 2.0|Eclipse Public License, Version 2.0</licenseMerge>
                    <licenseMerge>GPL-2.0-only WITH Classpath-exception-2.0|GPL2 w/ CPE|GPL-2.0-with-classpath-exception|GNU General Public License, version 2 with the GNU Classpath Exception</licenseMerge>
                    <licenseMerge>MIT|The MIT License</licenseMerge>
                    <licenseMerge>MPL-2.0|Mozilla Public License, Version 2.0</licenseMerge>
                  </licenseMerges>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <id>notices</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <finalName>notices</finalName>
                  <descriptors>
                    <descriptor>notices.xml</descriptor>
                  </descriptors>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
