package org.struclus.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.hierarchy.CoreTree.NONE;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.report.MapTile.Kind;

/** Compares the tiles of random trees with counts that walk up from each molecule. */
class MapTilingTest {
  private static final int CORES = 400;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 60, 250, CORES})
  void everyMoleculeLiesInOneTileBelowAllItsCores(int mostCores) {
    Random random = new Random(mostCores);
    CoreTree tree =
        tree(IntStream.range(0, CORES).map(core -> skewed(random, core + 1) - 1).toArray());
    int[] places = IntStream.generate(() -> skewed(random, CORES + 1) - 1).limit(1_500).toArray();
    int[] counts = new int[CORES];
    for (int place : places) {
      for (int core = place; core != NONE; core = tree.parent(core)) {
        counts[core]++;
      }
    }

    MapTiling tiling = new MapTiling(tree, places, mostCores);

    List<MapTile> tiles = tiling.tiles();
    int[] innermost = Arrays.stream(places).map(tiling::tileOfMolecules).toArray();
    assertThat(Arrays.stream(innermost).allMatch(it -> tiles.get(it).end() == it + 1)).isTrue();
    for (int number = 0; number < tiles.size(); number++) {
      int first = number;
      MapTile tile = tiles.get(number);
      assertThat(Arrays.stream(innermost).filter(it -> it >= first && it < tile.end()).count())
          .isPositive()
          .isEqualTo(tile.size());
      if (tile.kind() == Kind.CORE) {
        assertThat(tile.size()).isEqualTo(counts[tile.core()]);
        assertThat(tiles.get(tile.parent()).core()).isEqualTo(tree.parent(tile.core()));
        assertThat(tiling.tileOfCore(tile.core())).isEqualTo(number);
      }
    }
    assertThat(tiles.stream().filter(it -> it.kind() == Kind.CORE).map(MapTile::size))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(counts)
                .filter(count -> count > 0)
                .boxed()
                .sorted(Collections.reverseOrder())
                .limit(mostCores)
                .toList());
  }

  @Test
  void aTailOfEquallySmallCoresOpensStepByStep() {
    int[] roots = new int[100];
    Arrays.fill(roots, NONE);
    List<MapTile> tiles = new MapTiling(tree(roots), IntStream.range(0, 100).toArray(), 90).tiles();
    assertThat(tiles.stream().filter(it -> it.kind() != Kind.CORE))
        .extracting(it -> it.kind() + " " + it.cores())
        .containsExactly("ALL 100", "SMALLER 60", "SMALLER 20", "OMITTED 10");
  }

  private static int skewed(Random random, int bound) {
    return (int) (bound * Math.pow(random.nextDouble(), 4));
  }

  private static CoreTree tree(int[] parents) {
    return new CoreTree(
        Collections.nCopies(parents.length, LabelledGraph.builder().build()),
        parents,
        new int[0][]);
  }
}
