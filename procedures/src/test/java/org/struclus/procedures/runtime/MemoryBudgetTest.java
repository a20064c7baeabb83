package org.struclus.procedures.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(100);
  private final List<String> recalled = new ArrayList<>();

  @Test
  void aCallTakesTheRoomOfALoanWhichThenStaysEnded() {
    MemoryBudget.Loan loan = loan("index", 80);

    assertThat(budget.tryTake(20)).isTrue();
    assertThat(recalled).isEmpty();
    assertThat(budget.tryTake(1)).isTrue();
    assertThat(recalled).containsExactly("index");
    assertThat(loan.resize(1)).isFalse();
    loan.close();
    assertThat(budget.tryTake(80)).isFalse();
    assertThat(budget.tryTake(79)).isTrue();
  }

  @Test
  void nothingIsRecalledInVain() {
    MemoryBudget.Loan loan = loan("index", 40);
    assertThat(budget.tryTake(50)).isTrue();

    assertThat(budget.tryTake(51)).isFalse();
    assertThat(loan.resize(51)).isFalse();
    assertThat(recalled).isEmpty();
    assertThat(loan.resize(50)).isTrue();
  }

  @Test
  void aGrowingLoanRecallsOnlyAsManyOthersAsItMust() {
    loan("first", 40);
    loan("second", 40);

    assertThat(loan("third", 10).resize(60)).isTrue();
    assertThat(recalled).containsExactly("first");
  }

  private MemoryBudget.Loan loan(String name, long bytes) {
    MemoryBudget.Loan loan = budget.new Loan(() -> recalled.add(name));
    assertThat(loan.resize(bytes)).isTrue();
    return loan;
  }
}
