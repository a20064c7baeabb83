package org.struclus.cluster;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.mine.GuidedMiner;

/**
 * The representatives of a group of members, chosen greedily: each is mined from the members that
 * the earlier ones leave uncovered.
 *
 * <p>A core is better the more of those members it covers, the more specific it is to the group,
 * and the larger it is. Specificity counts for less as the places run out, so that the last places
 * go to whatever reaches the rest. Support is counted on samples.
 */
final class Cover {
  // A first look, which is enough to judge a group, takes this many members and representatives.
  private static final int JUDGED = 48;
  private static final int JUDGED_CHOICES = 3;
  private static final int MAX_COVERED = 2_000;
  private static final int MINED = 24;
  private static final double MIN_SUPPORT = 0.15;
  private static final int MAX_FAILURES = 2;
  // A second growth from the same guide is spared if the first scores this share of the ideal.
  private static final double GOOD_ENOUGH = 0.6;
  private static final double COVERAGE_EXPONENT = 0.3;
  // A core of one element and no more vertices than this, such as benzene, explains nothing.
  private static final int BARE_VERTICES = 8;

  /**
   * One representative.
   *
   * @param share of the members, those that it is the first to cover
   * @param inside the number of members that it covers
   * @param contrast how much rarer it is outside the group than inside, from 0 to 1
   */
  record Choice(
      Pattern pattern,
      double share,
      double specificity,
      double coverage,
      double contrast,
      double inside) {}

  private final Block block;
  private final int[] members;
  private final BitSet memberSet = new BitSet();
  private final double minSpecificity;
  private final double minCoverage;
  private final double meanMemberSize;
  private final int maxChoices;
  private final boolean wholeRings;
  private final List<Choice> choices = new ArrayList<>();
  private final IntArrayList uncovered = new IntArrayList();
  // Guides that led nowhere.
  private final IntArrayList failed = new IntArrayList();
  private int seen;

  /** Takes a first look at a group. */
  Cover(
      Block block,
      int[] members,
      double minSpecificity,
      boolean wholeRings,
      Parameters parameters) {
    this.block = block;
    this.members = members;
    this.minSpecificity = minSpecificity;
    minCoverage = parameters.get(Parameter.MIN_COVERAGE);
    maxChoices = parameters.get(Parameter.MAX_REPRESENTATIVES);
    this.wholeRings = wholeRings;
    for (int member : members) {
      memberSet.set(member);
    }
    meanMemberSize =
        Arrays.stream(members).limit(JUDGED).map(m -> block.graph(m).size()).average().orElse(0);
    extend(JUDGED, Math.min(JUDGED_CHOICES, maxChoices));
  }

  List<Choice> choices() {
    return choices;
  }

  /** Returns the share of the members that the first representative covers. */
  double firstShare() {
    return choices.isEmpty() ? 0 : choices.get(0).share;
  }

  /** Goes on until the group is covered or the places are used, and returns the patterns. */
  List<LabelledGraph> complete() {
    if (members.length > seen) {
      failed.clear();
    }
    extend(MAX_COVERED, maxChoices);
    return choices.stream().map(choice -> choice.pattern.graph()).toList();
  }

  /** Estimates the share of some of the members that the first representative covers. */
  double supportOfFirst(int[] part) {
    return choices.isEmpty() ? 0 : support(choices.get(0).pattern, part);
  }

  private void extend(int memberLimit, int choiceLimit) {
    for (; seen < Math.min(members.length, memberLimit); seen++) {
      int member = members[seen];
      if (choices.stream().noneMatch(c -> covers(c.pattern, member))) {
        uncovered.add(member);
      }
    }
    while (choices.size() < choiceLimit && failed.size() < MAX_FAILURES) {
      block.scratch.cancellation.run();
      int[] sample = uncovered.intStream().filter(m -> !failed.contains(m)).limit(MINED).toArray();
      if (sample.length == 0) {
        return;
      }
      Block.Guide guide = block.guide(sample);
      Choice choice = bestCore(sample, guide);
      if (choice == null) {
        failed.add(guide.position);
      } else {
        choices.add(choice);
        uncovered.removeIf(member -> covers(choice.pattern, member));
      }
    }
  }

  private @Nullable Choice bestCore(int[] sample, Block.Guide guide) {
    int copies = block.items.get(guide.position).copies;
    List<LabelledGraph> graphs = new ArrayList<>();
    double meanSize = 0;
    for (int member : sample) {
      graphs.add(block.graph(member));
      meanSize += (double) block.graph(member).size() / sample.length;
    }
    // A member that is left alone needs others to share a core with.
    for (int i = 0; sample.length + copies == 2 && i < Math.min(members.length, MINED / 2); i++) {
      if (members[i] != guide.position) {
        graphs.add(block.graph(members[i]));
      }
    }
    int minSupport = Math.max(copies > 1 ? 1 : 2, (int) (MIN_SUPPORT * sample.length));
    double open = (double) uncovered.size() / seen;
    Choice best = null;
    double bestScore = 0;
    for (int start = 0;
        start < 2 && bestScore <= GOOD_ENOUGH * open && guide.hasAppeal();
        start++) {
      LabelledGraph guideGraph = block.graph(guide.position);
      List<GuidedMiner.Core> cores =
          block.scratch.miner.grow(graphs, guideGraph, guide.appeal, minSupport, wholeRings);
      // From the largest down. Once a core is too common, so are the smaller ones inside it.
      double specificityBound = 1;
      for (int i = cores.size() - 1; i >= 0; i--) {
        GuidedMiner.Core core = cores.get(i);
        double share = open * Math.min(1, (double) core.support() / sample.length);
        double coverage = core.size() / meanSize;
        boolean hopeless =
            specificityBound < minSpecificity && !Selection.tells(specificityBound, coverage);
        if (hopeless
            || coverage < minCoverage
            || score(share, specificityBound, coverage) <= bestScore) {
          continue;
        }
        Choice choice = measure(Pattern.of(core.graph()), copies);
        double score =
            choice == null ? 0 : score(choice.share, choice.specificity, choice.coverage);
        if (score > bestScore && choice != null && isWorthKeeping(choice)) {
          best = choice;
          bestScore = score;
        }
        if (choice != null) {
          // A smaller core has at least these outsiders, and at most all the members.
          double outsiders = choice.inside * (1 / choice.specificity - 1);
          specificityBound =
              Math.min(specificityBound, members.length / (members.length + outsiders));
        }
      }
    }
    return best;
  }

  private boolean isWorthKeeping(Choice choice) {
    return choice.specificity >= minSpecificity
        || Selection.tells(choice.specificity, choice.coverage);
  }

  private double score(double share, double specificity, double coverage) {
    double placesLeft = 1 - choices.size() / Math.max(1.0, maxChoices - 1);
    return share
        * StrictMath.pow(specificity, placesLeft)
        * StrictMath.pow(coverage, COVERAGE_EXPONENT);
  }

  private @Nullable Choice measure(Pattern pattern, int copies) {
    int tried = Math.min(uncovered.size(), JUDGED);
    int covered = 0;
    double coverage = 0;
    for (int i = 0; i < tried; i++) {
      if (covers(pattern, uncovered.getInt(i))) {
        covered++;
        coverage += (double) pattern.graph().size() / block.graph(uncovered.getInt(i)).size();
      }
    }
    if (covered == 0) {
      return null;
    }
    coverage /= covered;
    double share = (double) covered / tried * uncovered.size() / seen;
    double support = choices.isEmpty() ? share : Math.max(share, support(pattern, members));
    double inside = support * members.length;
    // Few graphs share a small core by chance. All but one of them must add up to half a graph.
    if ((inside + copies - 2) * coverage < 0.5 - 1e-9
        || (isBare(pattern.graph()) && 2 * pattern.graph().size() < meanMemberSize)) {
      return null;
    }
    double outside = block.outsiders(pattern, memberSet);
    // Where few graphs lie outside the group, a small core is presumed to be common there.
    double presumed = 0.1 * members.length;
    double outsideSupport =
        (outside + presumed * Math.max(0, 1 - 2 * coverage))
            / ((double) block.population() - members.length + presumed);
    return new Choice(
        pattern,
        share,
        inside / (inside + outside),
        coverage,
        Math.max(0, 1 - outsideSupport / support),
        inside);
  }

  private double support(Pattern pattern, int[] group) {
    int tried = Math.min(group.length, JUDGED);
    int covered = 0;
    for (int i = 0; i < tried; i++) {
      covered += covers(pattern, group[i]) ? 1 : 0;
    }
    return (double) covered / tried;
  }

  private boolean covers(Pattern pattern, int member) {
    Item item = block.items.get(member);
    return item.isCoveredBy(pattern.graph().size(), minCoverage)
        && block.scratch.matcher.contains(item.graph, pattern);
  }

  /** Returns whether a pattern is a small skeleton of one element. */
  static boolean isBare(LabelledGraph graph) {
    for (int v = 1; v < graph.vertexCount(); v++) {
      if (graph.label(v) != graph.label(0)) {
        return false;
      }
    }
    return graph.vertexCount() <= BARE_VERTICES;
  }
}
