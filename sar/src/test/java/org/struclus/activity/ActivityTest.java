package org.struclus.activity;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;

/** In each table, the first list is the noise. The p-values are those of SciPy 1.10. */
class ActivityTest {
  private static final Assay IC50 = Assay.of("IC50");
  private static final String WEAK = "> 99.5";
  private static final List<List<?>> TABLE =
      List.of(
          List.of(7, WEAK, WEAK, 60, 0.9, 20, "n.d."),
          List.of(0.1, 0.2, "~0.2", 0.5, 0.9, 3, WEAK),
          List.of(0.01, 0.02),
          List.of(WEAK, WEAK, WEAK, WEAK, WEAK, 99.5, 0.3),
          Arrays.asList(2, 5, 5, 40, null, "insoluble"),
          Arrays.asList(null, ""));

  @Test
  void withoutAThresholdRanksAreCompared() {
    List<ClusterActivity<String>> rows = rank(IC50, TABLE);
    assertThat(rows)
        .extracting(
            it -> it.clusterId(), it -> it.measured(), it -> "" + it.median(), it -> it.best())
        .containsExactly(
            tuple(1, 2, "0.0141421356237", "1.0"),
            tuple(0, 7, "0.5", "0.0"),
            tuple(3, 4, "5", "3.0"),
            tuple(2, 7, ">99.5", "2.6"),
            tuple(4, 0, "null", null));
    assertThat(rows).extracting(ClusterActivity::hits).containsOnlyNulls();
    assertThat(rows.stream().limit(4).mapToDouble(ClusterActivity::pValue).toArray())
        .containsExactly(
            new double[] {
              0.010846884691681899, 0.02639339991696708, 0.4284310770827577, 0.9936876562564028
            },
            within(1e-12));
    assertThat(rows.get(0).qValue()).isCloseTo(4 * 0.010846884691681899, within(1e-12));
    assertThat(rows.get(4).pValue()).isNull();
  }

  @Test
  void withAThresholdASeriesLeadsALuckyPair() {
    List<ClusterActivity<String>> rows = rank(IC50.withThreshold(1), TABLE);
    assertThat(rows).extracting(ClusterActivity::clusterId).containsExactly(0, 1, 2, 3, 4);
    assertThat(rows.stream().limit(4).mapToDouble(ClusterActivity::pValue).toArray())
        .containsExactly(
            new double[] {0.028276071754332624, 0.11076923076923076, 0.9704347826086956, 1},
            within(1e-12));
    assertThat(rows.get(0).hits().enrichment()).isCloseTo((5 / 7.0) / (9 / 26.0), within(1e-12));
  }

  @Test
  void aBoundThatDoesNotDecideIsMeasuredButOutsideTheHitRate() {
    ClusterActivity<String> row =
        rank(IC50.withThreshold(10), List.of(List.of(50, 50), List.of(1, ">1", "<20", ">10")))
            .get(0);
    assertThat(row.measured()).isEqualTo(4);
    assertThat(row.hits()).isEqualTo(new Hits(1, 2, 0.5, 2.0));
  }

  @Test
  void ifNothingReachesTheThresholdRanksDecide() {
    ClusterActivity<String> first = rank(IC50.withThreshold(0.001), TABLE).get(0);
    assertThat(first.hits()).isEqualTo(new Hits(0, 0, 0.0, null));
    assertThat(first.pValue()).isEqualTo(rank(IC50, TABLE).get(0).pValue());
  }

  @Test
  void wordsAmongNumbersAreCountedAndShown() {
    ClusterActivity<String> row =
        rank(IC50, List.of(List.of(1), List.of(2, "inactive", true, List.of(3, "n.d.")))).get(0);
    assertThat(row.measured()).isEqualTo(2);
    assertThat(row.unreadable()).isEqualTo(3);
    assertThat(row.unreadableValues()).containsExactly("inactive", "n.d.", "true");
  }

  @Test
  void flagsNeedNoKey() {
    for (List<?> flag :
        List.of(
            List.of(0, 1), List.of(false, true), List.of("FALSE", "True"), List.of("no", "yes"))) {
      List<List<?>> table =
          List.of(nCopies(5, flag.get(0)), nCopies(2, flag.get(0)), nCopies(3, flag.get(1)));
      ClusterActivity<String> first = rank(Assay.of("binds"), table).get(0);
      assertThat(first.clusterId()).isEqualTo(1);
      assertThat(first.hits().actives()).isEqualTo(3);
      assertThat(first.pValue()).isCloseTo(1 / 120.0, within(1e-12));
      assertThat(rank(Assay.of("toxic").withBetter(Better.LOWER), table).get(0).clusterId())
          .isZero();
    }
  }

  @Test
  void ofClassesTheFirstNamedIsBestAndThereIsNoMedian() {
    List<List<?>> table = List.of(List.of("CI", "CI"), List.of("CM", "CI", "CA", "n.d."));
    Assay screen = Assay.of("outcome");
    ClusterActivity<String> row = rank(screen.withActiveClasses(List.of("CA", "CM")), table).get(0);
    assertThat(row)
        .extracting(it -> it.measured(), it -> it.median(), it -> it.best(), it -> it.unreadable())
        .containsExactly(3, null, "0.2", 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rank(screen, table))
        .withMessageContainingAll("list the active ones in `active`", "'CA', 'CI', 'CM'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rank(screen.withActiveClasses(List.of("CAA")), table))
        .withMessageContainingAll("has the class 'CAA'", "Did you mean 'CA'?");
  }

  @Test
  void whereNothingCanDifferThePValueIsOne() {
    assertThat(rank(IC50, List.of(List.of(), List.of(0, -1, 2))).get(0).pValue()).isEqualTo(1);
    assertThat(rank(IC50, List.of(List.of(WEAK), List.of(WEAK))).get(0).pValue()).isEqualTo(1);
  }

  @Test
  void pValuesThatUnderflowKeepTheirOrder() {
    List<List<?>> table = List.of(nCopies(20_000, 0), nCopies(2_000, 1), nCopies(3_000, 1));
    for (Assay assay : List.of(Assay.of("binds"), IC50.withBetter(Better.HIGHER))) {
      assertThat(rank(assay, table))
          .extracting(it -> it.clusterId(), it -> it.pValue())
          .containsExactly(tuple(1, 0.0), tuple(0, 0.0));
    }
  }

  @Test
  void aRunIsRankedByOneValueForEachGraph() {
    List<String> smiles =
        Stream.of("COc1cc2ncnc(Nc3cccc(%s)c3)c2cc1OC", "CC1(C)SC2C(NC(=O)C%s)C(=O)N2C1C(=O)O")
            .flatMap(core -> Stream.of("C", "F", "Cl", "Br").map(core::formatted))
            .toList();
    Clustering run =
        StruClus.cluster(
            smiles.stream().map(Standardization.DEFAULT::graph).toList(),
            Parameters.of(Preset.STANDARD));
    List<Object> values = Arrays.asList(WEAK, 50, 60, null, 2, List.of(0.1, 10), "<1", 4);
    assertThat(Activity.rank(run, IC50, values))
        .extracting(it -> it.clusterId(), it -> it.best())
        .containsExactly(
            tuple(run.assignment(4).cluster(), 6), tuple(run.assignment(0).cluster(), 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Activity.rank(run, IC50, List.of(1)))
        .withMessageContaining("1 values for 8 graphs");
  }

  /** Ranks the table in two orders, which must agree. A member is called cluster.position. */
  private static List<ClusterActivity<String>> rank(Assay assay, List<List<?>> table) {
    List<int[]> cells = new ArrayList<>();
    for (int group = 0; group < table.size(); group++) {
      for (int i = 0; i < table.get(group).size(); i++) {
        cells.add(new int[] {group, i});
      }
    }
    List<ClusterActivity<String>> rows = rank(assay, table, cells);
    Collections.shuffle(cells, new Random(1));
    assertThat(rank(assay, table, cells)).isEqualTo(rows);
    return rows;
  }

  private static List<ClusterActivity<String>> rank(
      Assay assay, List<List<?>> table, List<int[]> cells) {
    ActivityTally<String> tally = new ActivityTally<>(assay, Comparator.<String>naturalOrder());
    for (int[] cell : cells) {
      Measurement value = assay.combine(RawValues.of(table.get(cell[0]).get(cell[1]), null));
      tally.group(cell[0] - 1).add((cell[0] - 1) + "." + cell[1], value);
    }
    return tally.rank("the table").bestFirst();
  }
}
