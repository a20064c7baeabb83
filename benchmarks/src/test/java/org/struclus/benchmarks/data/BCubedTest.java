package org.struclus.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BCubedTest {
  @Test
  void scoresAWorkedExample() {
    // Classes {a, b} {c, d} and the stranger e; the cluster {a, b, e} and the noise c and d.
    BCubed score = BCubed.of(new int[] {0, 0, 1, 1, -1}, new int[] {5, 5, -1, -1, 5});

    assertThat(score.precision()).isCloseTo(5.0 / 6, within(1e-12));
    assertThat(score.recall()).isCloseTo(3.0 / 4, within(1e-12));
    assertThat(score.f()).isCloseTo(15.0 / 19, within(1e-12));
  }

  @Test
  void refusesWhatCannotBeScored() {
    assertThatIllegalArgumentException().isThrownBy(() -> BCubed.of(new int[] {-1}, new int[1]));
    assertThatIllegalArgumentException().isThrownBy(() -> BCubed.of(new int[2], new int[1]));
  }
}
