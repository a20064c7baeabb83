package org.struclus.cluster.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FamilyCutTest {
  private static final int SERIES = 20;
  private static final int UNION = SERIES;

  @Test
  void seriesThatLeakIntoEachOtherAreOneFamily() {
    assertThat(families(0.5f, 1, 0.8)).contains(UNION).doesNotContain(0, 1).hasSize(SERIES - 1);
  }

  @Test
  void seriesThatKeepToThemselvesStayApart() {
    assertThat(families(0.002f, 1, 0.8)).contains(0, 1).hasSize(SERIES);
  }

  @Test
  void aUnionThatNoCoreExplainsIsNoFamily() {
    assertThat(families(0.5f, 1, 0.2)).contains(0, 1).hasSize(SERIES);
  }

  @Test
  void aHigherResolutionPrefersTheSeries() {
    assertThat(families(0.5f, 100, 0.8)).contains(0, 1).hasSize(SERIES);
  }

  @Test
  void theWholeOfTheDataIsNotIsolated() {
    assertThat(families(2, 0.5f, 1, 0.8)).containsExactly(0, 1);
  }

  @Test
  void aLargeUnionMayLeakMoreButNotWithoutLimit() {
    assertThat(isJudged(100, 0.02f)).isTrue();
    assertThat(isJudged(100, 0.06f)).isFalse();
    assertThat(isJudged(2_000, 0.06f)).isTrue();
    assertThat(isJudged(2_000, 0.12f)).isFalse();
  }

  // Two series of half that size are linked item by item, and each item to a stranger.
  private static boolean isJudged(int size, float leak) {
    FamilyTree tree =
        new FamilyTree(
            sink -> {
              for (int item = 0; item < size; item++) {
                sink.link(item, item ^ 1, (1 - leak) / 2);
                sink.link(item, size + item, leak);
                sink.link(size + item, size + (item ^ 1), 1);
              }
            },
            IntStream.range(0, 4 * size).map(item -> item < size ? item % 2 : 2).toArray(),
            () -> {});
    assertThat(tree.groups.get(3).size()).isEqualTo(size);
    assertThat(tree.groups.get(3).leak()).isCloseTo(leak, within(1e-3));
    return new FamilyCut(tree, 1).isolatedUnions().get(3);
  }

  private static List<Integer> families(float across, double resolution, double unionQuality) {
    return families(SERIES, across, resolution, unionQuality);
  }

  // Each series is a ring of ten items. The first two are linked item by item.
  private static List<Integer> families(
      int series, float across, double resolution, double unionQuality) {
    FamilyTree tree =
        new FamilyTree(
            sink -> {
              for (int item = 0; item < 10 * series; item++) {
                sink.link(item, item / 10 * 10 + (item + 1) % 10, 1);
              }
              for (int item = 0; item < 10; item++) {
                sink.link(item, item + 10, across);
              }
            },
            IntStream.range(0, 10 * series).map(item -> item / 10).toArray(),
            () -> {});
    FamilyCut cut = new FamilyCut(tree, resolution);
    assertThat(cut.isolatedUnions().stream()).containsExactly(series);
    assertThat(tree.members(series, 12)).isEqualTo(IntStream.range(0, 12).toArray());
    double[] qualities = new double[series + 1];
    Arrays.fill(qualities, 1);
    qualities[series] = unionQuality;
    return cut.families(qualities).stream().boxed().toList();
  }
}
