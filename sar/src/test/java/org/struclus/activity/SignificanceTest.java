package org.struclus.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The p-values are those of SciPy 1.10: {@code hypergeom.logsf} and {@code mannwhitneyu}. */
class SignificanceTest {
  @ParameterizedTest
  @CsvSource({
    "80, 19, 20, 19, -38.59846053709531",
    "803, 60, 46, 3, -0.3771134859519307",
    "41127, 1443, 120, 64, -137.3576300198335",
    "500000, 5000, 20000, 230, -4.033080642539968",
    "500000, 250000, 400000, 200100, -1.423581065441983",
    "500000, 5000, 1000, 900, -3909.0062574102976",
    "500000, 1, 1, 1, -13.12236337736249",
    "10, 4, 8, 3, -0.14310084364067516",
    "10, 10, 3, 3, 0",
    "10, 4, 10, 4, 0",
    "10, 4, 0, 0, 0"
  })
  void fishersTest(int population, int actives, int sample, int found, double logP) {
    assertThat(Significance.logFisher(population, actives, sample, found))
        .isCloseTo(logP, within(1e-8));
  }

  @Test
  void mannWhitneyOnHalfAMillionValuesWithTies() {
    List<Quantity> all =
        IntStream.range(0, 500_000).map(i -> i / 500).mapToObj(Quantity::exactly).toList();
    List<Quantity> part =
        IntStream.range(0, 500_000)
            .filter(i -> (i % 1000 < 520 && i % 97 == 0) || i % 31 == 0)
            .mapToObj(i -> Quantity.exactly(i % 1000))
            .toList();
    assertThat(Significance.normalTail(new RankSums(all, Better.LOWER).z(part)))
        .isCloseTo(4.393122135761284e-57, withinPercentage(1e-6));
  }

  @Test
  void aQValueIsNoLargerThanThatOfAWeakerResult() {
    assertThat(Significance.benjaminiHochberg(new double[] {0.001, 0.03, 0.033, 0.9}))
        .containsExactly(new double[] {0.004, 0.044, 0.044, 0.9}, within(1e-15));
  }
}
