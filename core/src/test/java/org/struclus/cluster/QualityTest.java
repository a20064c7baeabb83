package org.struclus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class QualityTest {
  @Test
  void scoresAWorkedExample() {
    // Classes {a, b} {c, d}; clusters {a, b, c} and the noise d.
    Quality quality = Quality.of(new int[] {0, 0, 1, 1}, new int[] {5, 5, 5, -1});

    double clusterBits = 2 - 0.75 * Math.log(3) / Math.log(2);
    assertThat(quality.nvi()).isCloseTo((1 + clusterBits - 1.5) / 1.5, within(1e-12));
    assertThat(quality.fm()).isCloseTo(1 / Math.sqrt(2 * 3), within(1e-12));
    assertThat(quality.purity()).isEqualTo(0.75);
  }
}
