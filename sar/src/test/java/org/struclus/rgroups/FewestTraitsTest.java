package org.struclus.rgroups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FewestTraitsTest {
  @Test
  void membersLeaveATraitTogetherWhereNoneWouldGainAlone() {
    // The first three choose the cheaper trait 0, before the last shows that 1 is needed anyway.
    List<int[]> free = List.of(new int[] {0}, new int[] {1});
    List<int[]> bound = List.of(new int[] {1}, new int[] {2});

    int[] chosen =
        FewestTraits.choose(List.of(free, free, free, bound), new double[] {1, 2, 5}, () -> {});

    assertThat(chosen).containsExactly(1, 1, 1, 0);
  }

  @Test
  void aTieGoesToWhatMostHave() {
    List<List<int[]>> options = new ArrayList<>(Collections.nCopies(2, List.of(new int[] {1})));
    options.add(List.of(new int[] {0}));
    options.add(List.of(new int[] {0}, new int[] {1}));

    assertThat(FewestTraits.choose(options, new double[] {1, 1}, () -> {})).endsWith(1);
  }
}
