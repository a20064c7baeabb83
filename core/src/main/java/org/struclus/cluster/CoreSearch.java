package org.struclus.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Cover.Choice;
import org.struclus.graph.LabelledGraph;
import org.struclus.mine.GuidedMiner;

/**
 * Looks for the next representative of a {@link Cover}, in a sample of its uncovered members.
 *
 * <p>A core is better the more of those members it covers, the more specific it is to the group,
 * and the larger it is. Specificity counts for less as the places run out, so that the last places
 * go to whatever reaches the rest. Support is counted on samples.
 */
final class CoreSearch {
  private static final int MINED = 24;
  private static final double MIN_SUPPORT = 0.15;
  // A second growth from the same guide is spared if the first scores this share of the ideal.
  private static final double GOOD_ENOUGH = 0.6;
  private static final double COVERAGE_EXPONENT = 0.3;
  // With so many outsiders for each member, a core is too common for any use.
  private static final double TOO_COMMON = 10;

  private final Cover cover;
  private final Block block;
  private final Scratch scratch;
  // Support is counted on so many of the uncovered members. The mined ones are among them, as bits.
  private final int tried;
  private final long mined;
  private final List<LabelledGraph> graphs = new ArrayList<>();
  private final int sampleSize;
  private final double meanSize;
  private final Guide guide;
  private final int copies;
  private final double open;
  private @Nullable Choice best;
  private double bestScore;

  CoreSearch(Cover cover, Scratch scratch) {
    this.cover = cover;
    this.scratch = scratch;
    block = cover.block;
    tried = Math.min(cover.uncovered.size(), Cover.JUDGED);
    int[] sample = new int[MINED];
    long taken = 0;
    for (int i = 0; i < tried && graphs.size() < MINED; i++) {
      int member = cover.uncovered.getInt(i);
      if (!cover.failed.contains(member)) {
        sample[graphs.size()] = member;
        graphs.add(block.graph(member));
        taken |= 1L << i;
      }
    }
    mined = taken;
    sampleSize = graphs.size();
    meanSize = Selection.typicalSize(graphs.stream().mapToInt(LabelledGraph::size));
    guide = new Guide(block, Arrays.copyOf(sample, sampleSize), scratch);
    copies = block.items.get(guide.position).copies;
    open = (double) cover.uncovered.size() / cover.seen;
    // A member that is left alone needs others to share a core with.
    for (int i = 0;
        sampleSize + copies == 2 && i < Math.min(cover.members.length, MINED / 2);
        i++) {
      if (cover.members[i] != guide.position) {
        graphs.add(block.graph(cover.members[i]));
      }
    }
  }

  int guidePosition() {
    return guide.position;
  }

  /** Returns the best core that is worth keeping, if there is one. */
  @Nullable Choice best() {
    int minSupport = Math.max(copies > 1 ? 1 : 2, (int) (MIN_SUPPORT * sampleSize));
    LabelledGraph guideGraph = block.graph(guide.position);
    for (int start = 0;
        start < 2 && bestScore <= GOOD_ENOUGH * open && guide.hasAppeal();
        start++) {
      weigh(scratch.miner.grow(graphs, guideGraph, guide.appeal, minSupport, cover.wholeRings));
    }
    return best;
  }

  // From the largest down. Once a core is too common, so are the smaller ones inside it.
  private void weigh(List<GuidedMiner.Core> nested) {
    double specificityBound = 1;
    long coveredByLarger = 0;
    for (int i = nested.size() - 1; i >= 0; i--) {
      GuidedMiner.Core core = nested.get(i);
      double share = open * Math.min(1, (double) core.support() / sampleSize);
      double coverage = core.size() / meanSize;
      boolean hopeless =
          specificityBound < cover.minSpecificity && !Selection.tells(specificityBound, coverage);
      if (hopeless
          || coverage < cover.minCoverage
          || score(share, specificityBound, coverage) <= bestScore) {
        continue;
      }
      Candidate candidate = new Candidate(core);
      coveredByLarger = covered(candidate, core.holders(), coveredByLarger);
      Choice choice = coveredByLarger == 0 ? null : measure(candidate, coveredByLarger);
      if (choice == null) {
        continue;
      }
      double score = score(choice.share(), choice.specificity(), choice.coverage());
      if (score > bestScore && isWorthKeeping(choice)) {
        best = choice;
        bestScore = score;
      }
      // A smaller core has at least these outsiders, and at most all the members.
      double outsiders = choice.inside() * (1 / choice.specificity() - 1);
      specificityBound =
          Math.min(specificityBound, cover.members.length / (cover.members.length + outsiders));
    }
  }

  private boolean isWorthKeeping(Choice choice) {
    return choice.specificity() >= cover.minSpecificity
        || Selection.tells(choice.specificity(), choice.coverage());
  }

  private double score(double share, double specificity, double coverage) {
    double placesLeft = 1 - cover.choices.size() / Math.max(1.0, cover.maxChoices - 1);
    return share
        * StrictMath.pow(specificity, placesLeft)
        * StrictMath.pow(coverage, COVERAGE_EXPONENT);
  }

  // The miner knows about the graphs it had, and a graph with a larger core has this one too.
  private long covered(Candidate core, long holders, long coveredByLarger) {
    long covered = 0;
    for (int i = 0, inSample = 0; i < tried; i++) {
      int member = cover.uncovered.getInt(i);
      boolean wasMined = (mined >>> i & 1) != 0;
      boolean contains =
          wasMined ? (holders >>> inSample++ & 1) != 0 : (coveredByLarger >>> i & 1) != 0;
      if (contains
          ? block.items.get(member).isCoveredBy(core.size(), cover.minCoverage)
          : !wasMined && cover.covers(core, member, scratch)) {
        covered |= 1L << i;
      }
    }
    return covered;
  }

  private @Nullable Choice measure(Candidate core, long covered) {
    double coverage = 0;
    for (long rest = covered; rest != 0; rest &= rest - 1) {
      int member = cover.uncovered.getInt(Long.numberOfTrailingZeros(rest));
      coverage += (double) core.size() / block.graph(member).size();
    }
    coverage /= Long.bitCount(covered);
    double share = open * Long.bitCount(covered) / tried;
    double support = cover.choices.isEmpty() ? share : Math.max(share, support(core, covered));
    int size = cover.members.length;
    double inside = support * size;
    // Few graphs share a small core by chance. All but one of them must add up to half a graph.
    if ((inside + copies - 2) * coverage < 0.5 - 1e-9
        || (2 * core.size() < cover.meanMemberSize && Candidate.isBare(core.graph()))) {
      return null;
    }
    double outside =
        block.outsiders(core.graph(), core, cover.memberSet, TOO_COMMON * size, scratch);
    // Where few graphs lie outside the group, a small core is presumed to be common there.
    double presumed = 0.1 * size;
    double outsideSupport =
        (outside + presumed * Math.max(0, 1 - 2 * coverage))
            / ((double) block.population() - size + presumed);
    return new Choice(
        core,
        share,
        inside / (inside + outside),
        coverage,
        Math.max(0, 1 - outsideSupport / support),
        inside,
        covered);
  }

  // Among all members, covered or not.
  private double support(Candidate core, long covered) {
    int count = 0;
    int judged = Math.min(cover.members.length, Cover.JUDGED);
    for (int m = 0, i = 0; m < judged; m++) {
      if (i < tried && cover.uncovered.getInt(i) == cover.members[m]) {
        count += (int) (covered >>> i++) & 1;
      } else {
        count += cover.covers(core, cover.members[m], scratch) ? 1 : 0;
      }
    }
    return (double) count / judged;
  }
}
