package org.struclus.it.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.docs.LibraryTest;
import org.struclus.it.support.DocExamples;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.Subprocess;

/**
 * A newcomer's checkout, in a path with spaces. The libraries are installed into a temporary local
 * repository, which Maven fills from the user's own.
 */
@Tag("slow")
class FreshCheckoutTest {
  /** The user's repository comes before any other. It holds no checksums for some files. */
  private static final String SETTINGS =
      """
      <settings>
        <profiles><profile>
          <id>borrow</id>
          <repositories><repository>%1$s</repository></repositories>
          <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
        </profile></profiles>
        <activeProfiles><activeProfile>borrow</activeProfile></activeProfiles>
      </settings>
      """;

  private static final String CONSUMER =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>example</artifactId>
        <version>1</version>
        <properties>
          <maven.compiler.source>17</maven.compiler.source>
          <maven.compiler.target>17</maven.compiler.target>
        </properties>
        <dependencies>%s</dependencies>
      </project>
      """;

  private static final String MAVEN = System.getProperty("struclus.maven");

  @TempDir static Path temporary;
  private static Path checkout;
  private static Path repository;
  private static Path settings;

  @BeforeAll
  static void checkOut() throws IOException, InterruptedException {
    checkout = temporary.resolve("my projects/stru clus");
    // Unlike a clone, this has the edits that are not committed yet.
    String tracked = Subprocess.run(DocExamples.ROOT, "git", "ls-files", "-z").succeeded().out();
    for (String name : tracked.split("\0", -1)) {
      if (Files.isRegularFile(DocExamples.ROOT.resolve(name))) {
        Files.createDirectories(checkout.resolve(name).getParent());
        Files.copy(DocExamples.ROOT.resolve(name), checkout.resolve(name), COPY_ATTRIBUTES);
      }
    }
    repository = temporary.resolve("my repository");
    String own =
        "<id>own</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>"
            .formatted(Path.of(System.getProperty("struclus.repository")).toUri());
    settings = temporary.resolve("settings.xml");
    Files.writeString(settings, SETTINGS.formatted(own));
  }

  @Test
  void theScriptBuildsEverythingAndRunsTheDemo() throws Exception {
    RealServer ports = new RealServer(temporary, "");
    Map<String, String> variables = Map.of("STRUCLUS_NO_BUILD", "", "STRUCLUS_PASSWORD", "");
    List<String> demo =
        List.of(
            "./struclus", "demo", "--http-port=" + ports.httpPort, "--bolt-port=" + ports.boltPort);
    try {
      RealServer.Outcome outcome = Subprocess.run(checkout, variables, demo).succeeded().plain();
      assertThat(outcome.err())
          .contains("Building (procedures, launcher, launcher/neo4j, launcher/shell)");
      assertThat(outcome.out()).contains("200 drugs", "Cluster 0: ");
      List<String> query = List.of("./struclus", "shell", "CALL struclus.list() YIELD name");
      assertThat(Subprocess.run(checkout, variables, query).succeeded().out()).contains("\"demo\"");
    } finally {
      Subprocess.run(checkout, Map.of("STRUCLUS_NO_BUILD", "1"), List.of("./struclus", "stop"));
    }
  }

  @Test
  void anotherProjectUsesTheInstalledLibraries() throws Exception {
    maven(checkout, DocExamples.blocks(LibraryTest.PAGE, "sh").get(0).strip().replace("mvn ", ""));

    Path project = temporary.resolve("my projects/an example");
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(
        sources.resolve("Example.java"), DocExamples.blocks(LibraryTest.PAGE, "java").get(0));
    Files.writeString(
        project.resolve("pom.xml"),
        CONSUMER.formatted(DocExamples.blocks(LibraryTest.PAGE, "xml").get(0)));
    maven(
        project,
        "compile org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath"
            + " -Dmdep.outputFile=classpath.txt");

    String libraries = Files.readString(project.resolve("classpath.txt"));
    assertThat(libraries)
        .contains(repository.resolve("org/struclus/struclus-core").toString())
        .doesNotContain("/org/neo4j/", "/org/junit/");
    LibraryTest.checkExample(project, "target/classes:" + libraries, "Example");
  }

  private static void maven(Path project, String arguments) throws Exception {
    // As global settings, they leave the user's mirrors and proxies in force.
    List<String> words =
        new ArrayList<>(
            List.of(
                MAVEN, "-B", "-q", "-gs", settings.toString(), "-Dmaven.repo.local=" + repository));
    words.addAll(List.of(arguments.split(" ", -1)));
    Subprocess.run(project, Map.of(), words).succeeded();
  }
}
