package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/**
 * The representatives of a group of members, chosen greedily: each is the best that a {@link
 * CoreSearch} finds in the members that the earlier ones leave uncovered.
 */
final class Cover {
  /** Support is counted on this many members, and a first look at a group takes no more. */
  static final int JUDGED = 48;

  private static final int JUDGED_CHOICES = 3;
  private static final int MAX_COVERED = 2_000;
  private static final int MAX_FAILURES = 2;

  /**
   * One representative.
   *
   * @param share of the members, those that it is the first to cover
   * @param inside the number of members that it covers
   * @param contrast how much rarer it is outside the group than inside, from 0 to 1
   * @param covered which of the first {@link #JUDGED} uncovered members it covers, as bits
   */
  record Choice(
      Candidate core,
      double share,
      double specificity,
      double coverage,
      double contrast,
      double inside,
      long covered) {}

  final Block block;
  final int[] members;
  final long[] memberSet;
  final double minSpecificity;
  final double minCoverage;
  final double meanMemberSize;
  final int maxChoices;
  final boolean wholeRings;
  final List<Choice> choices = new ArrayList<>();
  // Among the members seen so far, in ascending order.
  final IntArrayList uncovered = new IntArrayList();
  // Guides that led nowhere.
  final IntArrayList failed = new IntArrayList();
  int seen;

  /** Takes a first look, which is enough to judge a group. */
  Cover(
      Block block,
      int[] members,
      double minSpecificity,
      boolean wholeRings,
      Parameters parameters,
      Scratch scratch) {
    this.block = block;
    this.members = members;
    this.minSpecificity = minSpecificity;
    minCoverage = parameters.get(Parameter.MIN_COVERAGE);
    maxChoices = parameters.get(Parameter.MAX_REPRESENTATIVES);
    this.wholeRings = wholeRings;
    memberSet = block.setOf(members);
    meanMemberSize =
        Selection.typicalSize(
            Arrays.stream(members).limit(JUDGED).map(m -> block.items.get(m).size));
    extend(JUDGED, Math.min(JUDGED_CHOICES, maxChoices), scratch);
  }

  /** Returns the share of the members that the first representative covers. */
  double firstShare() {
    return choices.isEmpty() ? 0 : choices.get(0).share;
  }

  /** Goes on until the group is covered or the places are used, and returns the patterns. */
  List<LabelledGraph> complete(Scratch scratch) {
    if (members.length > seen) {
      failed.clear();
    }
    extend(MAX_COVERED, maxChoices, scratch);
    return choices.stream().map(choice -> choice.core.graph()).toList();
  }

  /** Estimates the share of some of the members that the first representative covers. */
  double supportOfFirst(int[] part, Scratch scratch) {
    int tried = Math.min(part.length, JUDGED);
    int covered = 0;
    for (int i = 0; i < tried && !choices.isEmpty(); i++) {
      // A first look has tried it on the first members already.
      int known = Arrays.binarySearch(members, 0, Math.min(members.length, JUDGED), part[i]);
      Choice first = choices.get(0);
      covered +=
          (known >= 0 ? (first.covered >>> known & 1) != 0 : covers(first.core, part[i], scratch))
              ? 1
              : 0;
    }
    return (double) covered / tried;
  }

  boolean covers(Candidate core, int member, Scratch scratch) {
    Item item = block.items.get(member);
    return item.isCoveredBy(core.size(), minCoverage)
        && scratch.matcher.contains(item.graph, core.get());
  }

  private void extend(int memberLimit, int choiceLimit, Scratch scratch) {
    for (; seen < Math.min(members.length, memberLimit); seen++) {
      int c = 0;
      while (c < choices.size() && !covers(choices.get(c).core, members[seen], scratch)) {
        c++;
      }
      if (c == choices.size()) {
        uncovered.add(members[seen]);
      }
    }
    while (choices.size() < choiceLimit
        && failed.size() < MAX_FAILURES
        && !failed.containsAll(uncovered)) {
      scratch.cancellation.run();
      CoreSearch search = new CoreSearch(this, scratch);
      Choice choice = search.best();
      if (choice == null) {
        failed.add(search.guidePosition());
      } else {
        choices.add(choice);
        removeCovered(choice, scratch);
      }
    }
  }

  private void removeCovered(Choice choice, Scratch scratch) {
    int kept = 0;
    for (int i = 0; i < uncovered.size(); i++) {
      int member = uncovered.getInt(i);
      if (i < JUDGED ? (choice.covered >>> i & 1) == 0 : !covers(choice.core, member, scratch)) {
        uncovered.set(kept++, member);
      }
    }
    uncovered.size(kept);
  }
}
