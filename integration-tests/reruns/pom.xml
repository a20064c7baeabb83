<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.struclus</groupId>
    <artifactId>struclus-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>struclus-reruns</artifactId>
  <packaging>pom</packaging>
  <name>StruClus reruns</name>
  <description>Runs the compiled integration tests again, with the same plugin jar, in other servers.</description>

  <modules>
    <module>neo4j-2026</module>
    <module>neighbours</module>
  </modules>

  <properties>
    <!-- As seen from the modules. -->
    <struclus.tests>${project.basedir}/../..</struclus.tests>
    <struclus.jar>${struclus.tests}/../procedures/target/struclus-${project.version}.jar</struclus.jar>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.neo4j.test</groupId>
      <artifactId>neo4j-harness</artifactId>
      <version>${neo4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.struclus</groupId>
      <artifactId>struclus-integration-tests</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <skipIfEmpty>true</skipIfEmpty>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <dependenciesToScan>
              <dependency>org.struclus:struclus-integration-tests</dependency>
            </dependenciesToScan>
            <!-- Slow tests run once. Being set here, this also outlasts -Dgroups=nothing. -->
            <groups>!slow</groups>
            <workingDirectory>${struclus.tests}</workingDirectory>
            <argLine>${struclus.harnessOptions}</argLine>
            <additionalClasspathElements>
              <additionalClasspathElement>${struclus.jar}</additionalClasspathElement>
            </additionalClasspathElements>
            <systemPropertyVariables>
              <struclus.jar>${struclus.jar}</struclus.jar>
              <struclus.version>${project.version}</struclus.version>
              <struclus.neo4j>${neo4j.version}</struclus.neo4j>
              <struclus.sparkJava>${java.home}</struclus.sparkJava>
              <struclus.repository>${settings.localRepository}</struclus.repository>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution>
              <id>default-test</id>
              <phase>integration-test</phase>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
