package org.struclus.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.Subprocess;

/** The zip, unpacked outside the project in a path with spaces, with a JDK and no Maven. */
class PackageTest {
  private static final String NAME = "struclus-" + System.getProperty("struclus.version");

  @TempDir static Path temporary;
  private static Path unpacked;
  private static Path home;
  private static Map<String, String> variables;

  @BeforeAll
  static void unpack() throws IOException {
    Path folder = temporary.resolve("my programs");
    Path zip = Path.of("../distribution/target/" + NAME + ".zip");
    try (FileSystem files =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(files.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(
            Files.copy(entry, file), Files.getPosixFilePermissions(entry));
      }
    }
    unpacked = folder.resolve(NAME);
    Path tools = Files.createDirectory(temporary.resolve("tools"));
    for (String tool : List.of("bash", "dirname", "sed")) {
      Files.createSymbolicLink(
          tools.resolve(tool),
          Stream.of(System.getenv("PATH").split(":", -1))
              .map(place -> Path.of(place, tool))
              .filter(Files::isExecutable)
              .findFirst()
              .orElseThrow());
    }
    home = Files.createDirectory(temporary.resolve("my home"));
    // Whatever the package downloads comes from the repository that it was built from.
    Files.writeString(
        Files.createDirectory(home.resolve(".m2")).resolve("settings.xml"),
        "<settings><mirrors><mirror><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
            .formatted(Path.of(System.getProperty("struclus.repository")).toUri()));
    variables =
        Map.of(
            "PATH",
            tools.toString(),
            "HOME",
            home.toString(),
            "XDG_CACHE_HOME",
            "",
            "STRUCLUS_PASSWORD",
            "",
            "LC_ALL",
            "C");
  }

  @Test
  void itHoldsThePluginAndTheLicences() {
    assertThat(unpacked.resolve("plugin/" + NAME + ".jar")).hasSameBinaryContentAs(Harness.JAR);
    assertThat(List.of("LICENSE", "THIRD-PARTY.md", "licenses/LGPL-2.1.txt"))
        .allSatisfy(name -> assertThat(unpacked.resolve(name)).isNotEmptyFile());
  }

  @Test
  void itClustersAFile() throws Exception {
    Files.write(
        temporary.resolve("my file.smi"),
        IntStream.range(0, 60).mapToObj(i -> AmideLibrary.smiles(24 * i) + " m" + i).toList());

    String printed =
        run(variables, "cluster", "my file.smi", "--output", "my results")
            .succeeded()
            .plain()
            .out();

    assertThat(printed).contains("Read 60 molecules.", "my results/report.html");
    assertThat(Files.readAllLines(temporary.resolve("my results/members.csv"))).hasSize(61);
    assertThat(temporary.resolve("my results/report.html")).content().contains("<svg");
  }

  @Test
  void aFileThatDoesNotFitIsRefusedWithTheRemedy() throws Exception {
    Files.write(
        temporary.resolve("large.csv"),
        Stream.concat(
                Stream.of("smiles,id,note"),
                IntStream.range(0, 1_000).mapToObj(i -> "CCO,m" + i + "," + "note ".repeat(10_000)))
            .toList());
    Map<String, String> small = new HashMap<>(variables);
    small.put("STRUCLUS_HEAP", "32m");

    RealServer.Outcome refused = run(small, "cluster", "large.csv", "--output", "large");

    assertThat(refused.exitCode()).isEqualTo(1);
    assertThat(refused.err()).contains("does not fit", "STRUCLUS_HEAP=").doesNotContain("\tat ");
    assertThat(temporary.resolve("large")).doesNotExist();
  }

  @Test
  @Tag("slow")
  void itsServerCommandsSayWhatTheyDownloadAndWork() throws Exception {
    RealServer ports = new RealServer(temporary.resolve("ports"), "");
    try {
      RealServer.Outcome demo =
          run(variables, "demo", "--http-port=" + ports.httpPort, "--bolt-port=" + ports.boltPort)
              .succeeded()
              .plain();
      assertThat(demo.err()).startsWith("This command must first download Neo4j");
      assertThat(demo.out()).contains("200 drugs");
      RealServer.Outcome shell =
          run(variables, "shell", "CALL struclus.list() YIELD name").succeeded();
      assertThat(shell.err()).contains("download Cypher Shell");
      assertThat(shell.out()).contains("\"demo\"");
      assertThat(home.resolve(".struclus/data")).isDirectory();
    } finally {
      run(variables, "stop");
    }
    Files.writeString(temporary.resolve("bulk.smi"), "CCO a\n");
    assertThat(run(variables, "bulk-import", "bulk.smi", "--home=bulk").succeeded().err())
        .doesNotContain("download");
  }

  private static RealServer.Outcome run(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(unpacked.resolve("bin/struclus").toString()));
    words.addAll(List.of(arguments));
    return Subprocess.run(temporary, environment, words);
  }
}
