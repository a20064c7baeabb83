package org.struclus.files.graphs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.PlainGraph;
import org.struclus.files.PlainGraph.Edge;
import org.struclus.files.ReadOptions;
import org.struclus.files.WholeFiles;

public class TuDatasetTest {
  public static final Map<String, String> FILES =
      Map.of(
          "T_A.txt", "1, 2\n2, 1\n3, 4\n",
          "T_graph_indicator.txt", "1\n1\n2\n2\n",
          "T_node_labels.txt", "0, 1\n5\n6\n7\n",
          "T_edge_labels.txt", "8\n8\n9\n",
          "T_graph_labels.txt", "-1\n1\n");
  private static final List<Entry> EXPECTED =
      List.of(
          new Entry.Graph(
              new Entry.Place(1, 1),
              "1",
              new PlainGraph(List.of("0,1", "5"), List.of(new Edge(0, 1, "8"))),
              Map.of("class", -1L)),
          new Entry.Graph(
              new Entry.Place(2, 3),
              "2",
              new PlainGraph(List.of("6", "7"), List.of(new Edge(0, 1, "9"))),
              Map.of("class", 1L)));

  @Test
  void readsAFolderOfGzippedFilesByItselfOrByOneOfThem(@TempDir Path folder) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      byte[] bytes = ("\uFEFF" + file.getValue().replace("\n", "\r\n")).getBytes(UTF_8);
      Files.write(folder.resolve(file.getKey() + ".gz"), WholeFiles.gzip(bytes));
    }

    for (Path path : List.of(folder, folder.resolve("T_A.txt.gz"))) {
      assertThat(WholeFiles.all(EntryReader.open(path, ReadOptions.DETECT))).isEqualTo(EXPECTED);
    }
  }

  @Test
  void edgesNeedNotComeGraphByGraph() throws IOException {
    assertThat(read(Map.of("T_A.txt", "3, 4\n1, 2\n", "T_edge_labels.txt", "9\n8\n")))
        .isEqualTo(EXPECTED);
  }

  @Test
  void keepsLoopsAndParallelEdgesOnce() throws IOException {
    List<Entry> entries =
        read(
            Map.of(
                "T_A.txt",
                "1,2\n2,1\n1,2\n2,2\n2,2\n3,4\n",
                "T_edge_labels.txt",
                "8\n7\n7\n8\n8\n9\n"));

    assertThat(((Entry.Graph) entries.get(0)).graph().edges())
        .containsExactly(new Edge(0, 1, "8"), new Edge(0, 1, "7"), new Edge(1, 1, "8"));
    assertThat(entries.get(1)).isEqualTo(EXPECTED.get(1));
  }

  @Test
  void unsortedEdgesAreLimitedInNumber() {
    String edges = "3,4\n" + "1,2\n".repeat(1_000_000);

    assertThatThrownBy(
            () -> open(Map.of("T_A.txt", edges, "T_edge_labels.txt", "8\n".repeat(1_000_001))))
        .hasMessageContainingAll("line 1000001 of T_A.txt", "past the limit", "sort them");
  }

  @Test
  void onlyUnsortedEdgesAreLimitedInTheirLabels() throws IOException {
    String labels = IntStream.range(0, 10_001).mapToObj(label -> label + "\n").collect(joining());
    String first = "1,2\n".repeat(10_000);

    assertThat(read(Map.of("T_A.txt", first + "3,4\n", "T_edge_labels.txt", labels)))
        .hasSize(2)
        .hasOnlyElementsOfType(Entry.Graph.class);
    assertThatThrownBy(() -> open(Map.of("T_A.txt", "3,4\n" + first, "T_edge_labels.txt", labels)))
        .hasMessageContainingAll("line 10001 of T_A.txt", "past the limit");
  }

  @Test
  void anEdgeBetweenGraphsSpoilsTheFirst() throws IOException {
    List<Entry> entries = read(Map.of("T_A.txt", "1, 2\n2, 3\n3, 4\n"));

    assertThat(((Entry.Problem) entries.get(0)).reason()).contains("line 2 of T_A.txt", "outside");
    assertThat(entries.get(1)).isEqualTo(EXPECTED.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "T_node_labels.txt, 1 2 3, fewer lines",
    "T_graph_labels.txt, 1 2 3, one more",
    "T_graph_indicator.txt, 1 2 1 2, should name graph",
    "T_A.txt, '', is empty",
    "T_A.txt, 1;2 3;4 8;9, only 4",
    "T_A.txt, 0;1 1;0 2;3, count from 1"
  })
  void filesThatDisagreeAreRefusedBeforeAnyGraph(String file, String rows, String reason) {
    assertThatThrownBy(() -> open(Map.of(file, rows.replace(' ', '\n'))))
        .hasMessageContainingAll(file, reason);
  }

  public static List<Entry> read(Map<String, String> changes) throws IOException {
    return WholeFiles.all(open(changes));
  }

  private static EntryReader open(Map<String, String> changes) throws IOException {
    Map<String, String> files = new HashMap<>(FILES);
    files.putAll(changes);
    return TuDataset.open(
        "T",
        name ->
            files.containsKey(name)
                ? new ByteArrayInputStream(files.get(name).getBytes(UTF_8))
                : null);
  }
}
