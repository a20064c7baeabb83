<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.struclus</groupId>
    <artifactId>struclus-reruns</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>struclus-rerun-neo4j-2026</artifactId>
  <name>StruClus on Neo4j 2026</name>
  <description>The integration tests on Neo4j 2026, with the JDK that -Dstruclus.jdk25 names.</description>

  <properties>
    <neo4j.version>2026.08.1</neo4j.version>
    <struclus.serverClassPath>${project.build.directory}/classpath.txt</struclus.serverClassPath>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- The one that this server asks for. -->
      <dependency>
        <groupId>org.neo4j.driver</groupId>
        <artifactId>neo4j-java-driver</artifactId>
        <version>6.2.1</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- The real server's class path. -->
  <dependencies>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j</artifactId>
      <version>${neo4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.client</groupId>
      <artifactId>neo4j-browser</artifactId>
      <version>${neo4j.browser.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${struclus.serverClassPath}</outputFile>
              <outputEncoding>UTF-8</outputEncoding>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.3</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <requireFilesExist>
                  <files>
                    <file>${struclus.jdk25}/bin/javac</file>
                  </files>
                  <message>The tests on Neo4j 2026 need JDK 25. Name its folder with -Dstruclus.jdk25=FOLDER.</message>
                </requireFilesExist>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <jvm>${struclus.jdk25}/bin/java</jvm>
          <environmentVariables>
            <STRUCLUS_NEO4J_CLASSPATH>${struclus.serverClassPath}</STRUCLUS_NEO4J_CLASSPATH>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
