package org.struclus.benchmarks.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.benchmarks.data.ReferenceData;
import picocli.CommandLine;

/** The benchmark on a folder so small that its scores can be worked out by hand. */
class MixedBenchmarkTest {
  private static final String ASPIRIN = "CC(=O)Oc1ccccc1C(=O)O";

  @TempDir private Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Path mixed = Files.createDirectory(folder.resolve("mixed"));
    String series = "smiles\tid\tclass\n" + ASPIRIN + "\ta\ts\n" + ASPIRIN + "\tb\ts\n";
    Files.writeString(mixed.resolve("many_series.tsv"), series);
    Files.writeString(
        mixed.resolve("series_in_library.tsv"), series + ASPIRIN + "\tc\t-1\n[Xe]\td\t-1\n");
    Files.writeString(
        mixed.resolve("peers.tsv"),
        """
        set\tmethod\tprecision\trecall\tf
        many_series\tbutina@0.3\t0.1\t0.1\t0.1
        many_series\tmurcko\t0.2\t0.2\t0.2
        many_series\tbutina@0.5\t0.3\t0.6\t0.4
        series_in_library\tmurcko\t0.5\t0.5\t0.5
        """);
    Path library = Files.createDirectory(folder.resolve("library")).resolve("diverse_500k.smi.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(library))) {
      out.write((ASPIRIN + "\tL1\n" + ASPIRIN + "\tL2\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  @Test
  void printsOurScoresBesideTheBestSettingOfEachPeer() {
    assertThat(printed("--seeds=2"))
        .containsSubsequence(
            "## many_series",
            "| `standard`, worst | 1.000 | 1.000 | 1.000 | 2 |",
            "| `standard`, range | 0.000 | 0.000 | 0.000 | 0 |",
            "| butina@0.5 | 0.400 | 0.300 | 0.600 |",
            "| murcko | 0.200 |",
            "## series_in_library",
            "| `standard`, mean | 0.800 | 0.667 | 1.000 | 3 |",
            "| murcko | 0.500 |")
        .doesNotContain("butina@0.3", "alone");
  }

  @Test
  void scoresHiddenSeriesWithAndWithoutTheLibrary() {
    assertThat(printed("--hidden"))
        .containsSubsequence(
            "## 2 labelled molecules and a library of 2",
            "| alone, worst | 1.000 | 1.000 | 1.000 | 2 |",
            "strangers, worst | 0.667 | 0.500 | 1.000 | 4 |",
            "not scored, worst | 1.000 | 1.000 | 1.000 | 4 |");
  }

  @Test
  void theBestPeerMayBeInEitherTable() throws IOException {
    String header = "set\tmethod\tnvi\n";
    Files.writeString(folder.resolve("peers.tsv"), header + "a\tbutina\t0.9\nb\tbutina\t0.7\n");
    Files.writeString(folder.resolve("peers-cpm.tsv"), header + "a\tcpm\t0.8\nb\tcpm\t0.8\n");
    ReferenceData data = new ReferenceData(folder);

    assertThat(data.bestPeer("a")).isEqualTo(new ReferenceData.Peer("butina", 0.9));
    assertThat(data.bestPeer("b")).isEqualTo(new ReferenceData.Peer("cpm", 0.8));
  }

  private String printed(String option) {
    PrintStream before = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      assertThat(new CommandLine(new MixedBenchmark()).execute(folder.toString(), option)).isZero();
    } finally {
      System.setOut(before);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
