<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.struclus</groupId>
    <artifactId>struclus-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>struclus-integration-tests</artifactId>
  <name>StruClus integration tests</name>
  <description>The shaded jar in the Neo4j test harness and in a real server.</description>

  <properties>
    <struclus.jar>${project.basedir}/../procedures/target/struclus-${project.version}.jar</struclus.jar>
  </properties>

  <dependencies>
    <!-- Only orders the build. The tests see the shaded jar, not the classes it was made from. -->
    <dependency>
      <groupId>org.struclus</groupId>
      <artifactId>struclus-procedures</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only orders the build. The tests run the struclus script. -->
    <dependency>
      <groupId>org.struclus</groupId>
      <artifactId>struclus-server</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.struclus</groupId>
      <artifactId>struclus-spark</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The tests' libraries have no test scope, so that the modules in reruns/ inherit them. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.10.1</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.21.2</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.test</groupId>
      <artifactId>neo4j-harness</artifactId>
      <version>${neo4j.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-smarts</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-smiles</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openscience.cdk</groupId>
      <artifactId>cdk-silent</artifactId>
      <version>${cdk.version}</version>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <exclusions>
        <!-- It downloads browsers and reports usage. The tests take the installed Chromium. -->
        <exclusion>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-manager</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.2.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${struclus.harnessOptions}</argLine>
          <!-- As on a server, the plugin is on the class path, where extensions are looked for. -->
          <additionalClasspathElements>
            <additionalClasspathElement>${struclus.jar}</additionalClasspathElement>
          </additionalClasspathElements>
          <systemPropertyVariables>
            <struclus.jar>${struclus.jar}</struclus.jar>
            <struclus.version>${project.version}</struclus.version>
            <struclus.neo4j>${neo4j.version}</struclus.neo4j>
            <struclus.sparkJava>${java.home}</struclus.sparkJava>
            <struclus.maven>${maven.home}/bin/mvn</struclus.maven>
            <struclus.repository>${settings.localRepository}</struclus.repository>
          </systemPropertyVariables>
        </configuration>
        <!-- The jar exists only after the package phase. -->
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
