package org.struclus.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script in a skeleton of the project, with a java and a mvn that print their arguments. */
class ScriptTest {
  @TempDir Path temporary;
  private Path root;
  private Path bin;

  @BeforeEach
  void layOutABuiltProject() throws IOException {
    root = Files.createDirectory(temporary.resolve("my project"));
    bin = Files.createDirectory(temporary.resolve("bin"));
    for (String tool : List.of("dirname", "find", "grep", "readlink", "sed")) {
      tool(tool, "exec '" + onPath(tool) + "' \"$@\"");
    }
    Files.createSymbolicLink(
        bin.resolve("struclus"), Files.copy(Path.of("../struclus"), root.resolve("struclus")));
    java("17.0.1", "jdk.compiler@17");
    tool("mvn", "echo mvn \"$@\"");
    write("pom.xml", "<version>1.2</version>");
    write("core/src/main/A.java", "");
    write("launcher/src/main/B.java", "");
    write("library.jar", "");
    for (String module : List.of("launcher", "launcher/neo4j", "launcher/shell")) {
      write(module + "/target/classpath.txt", root.resolve("library.jar").toString());
    }
    write("procedures/target/struclus-1.2.jar", "");
  }

  @Test
  void aCurrentBuildIsRunAsItIs() throws Exception {
    assertThat(run("shell", "RETURN 1"))
        .contains("[-Dstruclus.root=" + root + "]", "[shell][RETURN 1]");
    assertThat(run("demo")).contains("[demo]").doesNotContain("mvn");
  }

  @Test
  void onlyWhatChangedIsBuiltAndOnlyToStart() throws Exception {
    edit("core/src/main/A.java");
    assertThat(run("start")).contains("-pl procedures -am package", "[start]");
    assertThat(run("cluster", "--dataset=d")).contains("-pl procedures -am package");
    edit("launcher/src/main/B.java");
    assertThat(run("--home", "x", "demo")).contains("-pl procedures,launcher -am package");
    assertThat(run("import", "stop")).contains("-pl procedures,launcher -am package");
    assertThat(run("bulk-import", "a.smi")).contains("-pl procedures,launcher -am package");
    assertThat(run("stop")).contains("[stop]").doesNotContain("mvn");
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "chemistry", "config", "import", "sar", "report"})
  void anEditedLibraryRenewsAllThatUsesIt(String module) throws Exception {
    write(module + "/src/main/C.java", "");
    write("procedures/target/struclus-1.2.jar", "");
    write("spark/target/classpath.txt", root.resolve("library.jar").toString());
    write("spark/target/struclus-spark-1.2-all.jar", "");
    assertThat(run("report") + run("spark")).doesNotContain("mvn");
    edit(module + "/src/main/C.java");
    assertThat(run("report")).contains("-pl procedures -am package");
    assertThat(run("spark")).contains("-pl spark -am package");
    write(module + "/pom.xml", "");
    edit(module + "/pom.xml");
    assertThat(run("export")).contains("-pl procedures,launcher -am package");
  }

  @Test
  void anEditedGuideRenewsThePluginThatServesIt() throws Exception {
    write("cypher/browser/guide.html", "");
    edit("cypher/browser/guide.html");
    assertThat(run("start")).contains("-pl procedures -am package");
  }

  @Test
  void aDeletedLibraryIsFetchedAgain() throws Exception {
    Files.delete(root.resolve("library.jar"));
    assertThat(run("status")).contains("-pl launcher -am package");
  }

  @Test
  void clusteringAFileBuildsNothingThatNeedsNeo4j() throws Exception {
    Files.delete(root.resolve("launcher/neo4j/target/classpath.txt"));
    Files.delete(root.resolve("procedures/target/struclus-1.2.jar"));
    assertThat(run("cluster", "a.smi")).contains("[cluster][a.smi]").doesNotContain("mvn");
    assertThat(run("start")).contains("-pl procedures,launcher/neo4j -am package");
    assertThat(run("--home", "cluster", "start")).contains("-pl procedures,launcher/neo4j");
    edit("core/src/main/A.java");
    assertThat(run("cluster", "a.smi")).contains("-pl launcher -am package");
  }

  @Test
  void aFailedBuildStartsNothing() throws Exception {
    edit("pom.xml");
    tool("mvn", "exit 1");
    assertThat(run("demo")).contains("the build failed").doesNotContain("[demo]");
  }

  @Test
  void eachMissingToolIsNamed() throws Exception {
    edit("pom.xml");
    java("17.0.1", "java.base@17");
    assertThat(run("demo")).contains("has no compiler", "Install JDK 17");
    Files.delete(bin.resolve("mvn"));
    assertThat(run("demo")).contains("cannot find mvn");
    java("25.0.1", "jdk.compiler@25");
    assertThat(run("spark")).contains("Spark 3.5 does not run on Java 25");
    java("1.8.0_402", "");
    assertThat(run("demo")).contains("is not Java 17 or later");
    Files.delete(bin.resolve("java"));
    assertThat(run("demo")).contains("cannot find java");
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(onPath("bash").toString(), bin.resolve("struclus").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());
    Process process = builder.directory(temporary.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private void java(String version, String modules) throws IOException {
    tool(
        "java",
        "case $1 in -version) echo 'openjdk version \"%s\"';; --list-modules) echo %s;;"
                .formatted(version, modules)
            + " *) printf '[%s]' \"$@\";; esac");
  }

  private void tool(String name, String body) throws IOException {
    Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(bin.resolve(name), PosixFilePermissions.fromString("rwx------"));
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content);
  }

  private void edit(String name) throws IOException {
    Files.setLastModifiedTime(root.resolve(name), FileTime.from(Instant.now().plusSeconds(60)));
  }

  private static Path onPath(String tool) {
    return Stream.of(System.getenv("PATH").split(":", -1))
        .map(folder -> Path.of(folder, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow();
  }
}
