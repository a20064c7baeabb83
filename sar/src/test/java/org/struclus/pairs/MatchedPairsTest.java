package org.struclus.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.activity.Assay;
import org.struclus.activity.Qualifier;
import org.struclus.activity.Quantity;
import org.struclus.chemistry.Standardization;
import org.struclus.pairs.MatchedPairs.Pair;
import org.struclus.rgroups.RGroupTable;

class MatchedPairsTest {
  private static final List<String> GROUPS = List.of("[H]", "C", "F", "OC", "C#N");

  @Test
  void thePairsAreThoseOfComparingAllWithAll() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      MatchedPairs ranked = new MatchedPairs(Assay.of("pIC50"));
      MatchedPairs plain = new MatchedPairs(null);
      List<Pair> expected = new ArrayList<>();
      for (int number = 0; number < 2; number++) {
        RGroupTable table = table(IntStream.range(0, 30).mapToObj(i -> analogue(random)).toList());
        List<Quantity> values =
            random.ints(30, 0, 12).mapToObj(half -> Quantity.exactly(half / 2.0)).toList();
        ranked.add(table.rows(), values);
        plain.add(table.rows());
        expected.addAll(allWithAll(number, table, values));
      }

      assertThat(expected).isNotEmpty();
      assertThat(plain.stream(0).map(MatchedPairsTest::members))
          .containsExactlyInAnyOrderElementsOf(
              expected.stream().map(MatchedPairsTest::members).toList());
      assertThat(ranked.stream(0).count()).isEqualTo(expected.size());
      assertThat(ranked.stream(1.5))
          .containsExactlyInAnyOrderElementsOf(
              expected.stream().filter(pair -> pair.difference().value() >= 1.5).toList())
          .isSortedAccordingTo(Comparator.comparing(pair -> -pair.difference().value()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "IC50, 100, EXACT, 1, EXACT, 0, 2",
    "IC50, 100, MORE, 1, EXACT, 1, >2",
    "IC50, 100, EXACT, 1, LESS, 1, >2",
    "IC50, 100, MORE, 1, LESS, 2, >2",
    "IC50, 100, MORE, 100, EXACT, 0, >0",
    "IC50, 100, EXACT, 10, MORE, 0, <1",
    "IC50, 100, EXACT, 10, MORE, 0.5, ",
    "IC50, 100, MORE, 10, MORE, 0, ",
    "IC50, 100, EXACT, 0, EXACT, 0, ",
    "pIC50, 5, LESS, 7.3, EXACT, 2.3, >2.3",
    "pIC50, 6.3, EXACT, 7.3, EXACT, 1, 1"
  })
  void aBoundOnEitherSideIsCarried(
      String property,
      double a,
      Qualifier ofA,
      double b,
      Qualifier ofB,
      double least,
      String difference) {
    MatchedPairs pairs = new MatchedPairs(Assay.of(property));
    pairs.add(
        table(List.of("Cc1ncsc1", "Fc1ncsc1")).rows(),
        List.of(new Quantity(a, ofA), new Quantity(b, ofB)));

    assertThat(pairs.stream(least))
        .extracting(Pair::a, Pair::groupB, pair -> pair.difference().toString())
        .isEqualTo(difference == null ? List.of() : List.of(tuple(0, "F[*:1]", difference)));
  }

  @Test
  void rowsWithoutACoreOrAValueAreInNoPair() {
    RGroupTable table = table(List.of("Cc1ncsc1", "CCO", "Clc1ncsc1", "Fc1ncsc1"));
    MatchedPairs pairs = new MatchedPairs(Assay.of("pKi"));
    Quantity five = Quantity.exactly(5);
    pairs.add(table.rows(), Arrays.asList(five, five, null, Quantity.exactly(6)));

    assertThat(pairs.stream(0)).extracting(Pair::a, Pair::b).containsExactly(tuple(0, 3));
    assertThatThrownBy(() -> pairs.add(table.rows(), List.of(five))).hasMessageContaining("4 rows");
  }

  @Test
  void theLargestOfManyPairsTakeFewSteps() {
    List<String> members =
        IntStream.range(1024, 2048)
            .mapToObj(
                i -> Integer.toBinaryString(i).replace("0", "CO").replace("1", "C") + "c1ncsc1")
            .toList();
    AtomicInteger steps = new AtomicInteger();
    MatchedPairs pairs = new MatchedPairs(Assay.of("pKi").scale(), steps::incrementAndGet);
    pairs.add(table(members).rows(), IntStream.range(0, 1024).mapToObj(Quantity::exactly).toList());

    assertThat(pairs.stream(0).limit(3).map(pair -> pair.difference().value()))
        .containsExactly(1023.0, 1022.0, 1022.0);
    assertThat(steps).hasValueLessThan(2 * members.size());
  }

  private static String analogue(Random random) {
    return "c1(%s)nc(%s)sc1%s"
        .formatted(random.ints(3, 0, GROUPS.size()).mapToObj(GROUPS::get).toArray());
  }

  private static RGroupTable table(List<String> members) {
    return RGroupTable.ofCore(members, "c1cscn1", Standardization.DEFAULT, () -> {});
  }

  private static List<Object> members(Pair pair) {
    return List.of(
        pair.table(), Math.min(pair.a(), pair.b()), Math.max(pair.a(), pair.b()), pair.position());
  }

  private static List<Pair> allWithAll(int number, RGroupTable table, List<Quantity> values) {
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < values.size(); a++) {
      for (int b = 0; b < values.size(); b++) {
        Map<String, String> ofA = table.rows().get(a).groups();
        Map<String, String> ofB = table.rows().get(b).groups();
        List<String> at =
            ofA.keySet().stream().filter(r -> !ofA.get(r).equals(ofB.get(r))).toList();
        double gain = values.get(b).value() - values.get(a).value();
        if (at.size() == 1 && (gain > 0 || (gain == 0 && a < b))) {
          String r = at.get(0);
          pairs.add(new Pair(number, a, b, r, ofA.get(r), ofB.get(r), Quantity.exactly(gain)));
        }
      }
    }
    return pairs;
  }
}
