package org.struclus.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.files.PlainGraph.Edge;

class PlainGraphTest {
  @Test
  void gspanKeepsLoopsAndParallelEdgesOnce() throws IOException {
    assertThat(graph("1 0 x;0 1 y;0 1 x;1 0 y;0 0 x;0 0 y;0 0 x").edges())
        .containsExactly(
            new Edge(1, 0, "x"), new Edge(0, 1, "y"), new Edge(0, 0, "x"), new Edge(0, 0, "y"));
  }

  @ParameterizedTest
  @CsvSource({
    "0 0 x;0 0 y;0 2 x;0 2 y, 2 1 y;1 1 y;1 2 x;1 1 x, true",
    "0 0 x;0 2 y, 1 1 x;0 2 y, false",
    "0 0 x, 2 2 x, false",
    "0 0 x, 0 0 y, false",
    "0 0 x;0 0 y, 0 0 x;1 1 y, false",
    "0 1 x;0 0 x, 0 1 x, false",
    "0 2 x;0 2 y, 0 2 x;1 2 y, false",
    "0 2 x;0 2 y, 0 2 x, false",
    "0 2 x;0 2 y, 0 2 x∥y, false"
  })
  void loopsAndParallelEdgesCountInIsomorphism(String one, String other, boolean same)
      throws IOException {
    assertThat(graph(one).isIsomorphicTo(graph(one))).isTrue();
    assertThat(graph(one).isIsomorphicTo(graph(other))).isEqualTo(same);
    assertThat(graph(other).isIsomorphicTo(graph(one))).isEqualTo(same);
  }

  @Test
  void anEdgeThatLeavesTheGraphMatchesNothing() {
    PlainGraph dangling = new PlainGraph(List.of("a"), List.of(new Edge(0, -1, "x")));

    assertThat(new PlainGraph(List.of("a"), List.of()).isIsomorphicTo(dangling)).isFalse();
  }

  private static PlainGraph graph(String edges) throws IOException {
    String text = "t # 0\nv 0 a\nv 1 a\nv 2 b\ne " + edges.replace(";", "\ne ") + "\n";
    return ((Entry.Graph) WholeFiles.read(text).get(0)).graph();
  }
}
