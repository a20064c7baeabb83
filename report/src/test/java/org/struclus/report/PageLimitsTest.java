package org.struclus.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageLimitsTest {
  @Test
  void aProjectIsDrawnWhole() {
    PageLimits limits = PageLimits.of(ReportConfig.of(Map.of()), 700, 4_000, 1_000);
    assertThat(List.of(limits.clusters(), limits.members(), limits.noise()))
        .containsExactly(700, 4_000, 1_000);
    assertThat(limits.membersOfEach()).isGreaterThanOrEqualTo(4_000);
  }

  @Test
  void aLibraryCostsTheSameHoweverLarge() {
    PageLimits limits = PageLimits.of(ReportConfig.of(Map.of()), 5_000, 40_000, 10_000);
    assertThat(PageLimits.of(ReportConfig.of(Map.of()), 50_000, 400_000, 100_000))
        .isEqualTo(limits);
    assertThat(limits.members() + limits.noise()).isBetween(500, 2_000);
  }

  @Test
  void manyMembersMeanFewerClustersAndNoRefusal() {
    PageLimits limits = PageLimits.of(ReportConfig.of(Map.of("members", 100)), 5_000, 40_000, 0);
    assertThat(limits).isEqualTo(new PageLimits(100, 100, 10_000, 0, 1_000));
  }

  @Test
  void whatASmallGroupDoesNotNeedGoesToTheLargerOnes() {
    assertThat(PageLimits.evenShare(30, IntStream.of(100, 2, 50))).isEqualTo(14);
    assertThat(PageLimits.evenShare(152, IntStream.of(100, 2, 50))).isGreaterThanOrEqualTo(100);
  }
}
