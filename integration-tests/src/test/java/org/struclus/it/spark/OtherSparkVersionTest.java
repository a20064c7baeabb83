package org.struclus.it.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.it.support.AmideLibrary;

/** The same jar on the Spark of spark/other-version, and on the one that it was built for. */
@Tag("slow")
class OtherSparkVersionTest {
  private static final int MOLECULES = 1_500;

  @TempDir Path directory;

  @Test
  void itGivesTheSameMembers() throws Exception {
    Path file =
        Files.write(
            directory.resolve("amides.smi"),
            IntStream.range(0, MOLECULES).mapToObj(i -> AmideLibrary.smiles(i) + " " + i).toList());

    List<String> expected = members(SparkSubmit.MODULE, file, "own");
    List<String> actual = members(SparkSubmit.MODULE.resolve("other-version"), file, "other");

    assertThat(actual).hasSize(1 + MOLECULES).containsExactlyInAnyOrderElementsOf(expected);
  }

  private List<String> members(Path module, Path input, String name)
      throws IOException, InterruptedException {
    Path output = directory.resolve(name);
    SparkSubmit.run(module, directory, "", "--input=" + input, "--output=" + output, "--format=csv")
        .succeeded();
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> parts =
        Files.newDirectoryStream(output.resolve("members"), "*.csv")) {
      for (Path part : parts) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines;
  }
}
