package org.struclus.cluster.standard;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.mine.GuidedMiner;
import org.struclus.mine.RingGrain;
import org.struclus.mine.RingSystems;
import org.struclus.neighbours.FeaturePrevalence;

/**
 * Chooses a core for some members of a family: their main core, or a variant of it.
 *
 * <p>Cores grow inside a {@link GuideGraph}, from where it is most unusual. A core is better the
 * larger it is and the more of the members contain it. Fused systems stay whole, unless no such
 * core reaches enough members. A small core is refused if it could be there by chance.
 *
 * @param weight how many of the family's members each one at hand stands for
 */
record CoreSearch(
    double weight,
    FeaturePrevalence prevalence,
    BackgroundSample background,
    Parameters parameters,
    Workspace workspace) {
  /** Returns the core that best stands for all of these members, if they have one. */
  @Nullable LabelledGraph main(List<DistinctGraph> members) {
    return new Attempt(members, null, 1.0 / parameters.get(Parameter.MAX_REPRESENTATIVES)).run();
  }

  /**
   * Returns a variant of the main core for members that lack it, if they have one.
   *
   * @param places how many representatives are left to cover them
   */
  @Nullable LabelledGraph variant(List<DistinctGraph> members, LabelledGraph main, int places) {
    return new Attempt(members, main, 1.0 / places).run();
  }

  /** Returns the harmonic mean size: it gives the mean coverage, and one giant barely moves it. */
  static double typicalSize(List<DistinctGraph> items) {
    double sum = 0;
    for (DistinctGraph item : items) {
      sum += 1.0 / item.size;
    }
    return items.size() / sum;
  }

  // Nearly the size less the chance size, but positive: a tiny core is still better than none.
  private static double beyondChance(int size) {
    double excess = size - Tuning.CHANCE_SIZE;
    return excess + Math.sqrt(excess * excess + 1);
  }

  private boolean isTelling(
      LabelledGraph core, double coverage, LabelledGraph guide, double holders) {
    if (core.vertexCount() <= Tuning.BARE_VERTICES
        && core.hasOneLabel()
        && (coverage < Tuning.SUBSTANTIAL || !guide.hasOneLabel())) {
      return false;
    }
    return coverage >= Tuning.NEAR_COPY || !background.isCommonplace(core, holders, workspace);
  }

  private final class Attempt {
    private final List<DistinctGraph> sample;
    private final List<LabelledGraph> graphs;
    private final double typicalSize;
    // The items of all the data that the members stand for.
    private final double standsFor;
    private final @Nullable LabelledGraph main;
    // What each of the places that are left must cover, if they are to cover all.
    private final double fairShare;
    // The share of the members with which the search is content.
    private final double enough;
    private @Nullable LabelledGraph best;
    private double bestMerit;
    private long bestHolders;
    private boolean bestIsBroken;
    // Whether most of the members share a core that is most of them.
    private boolean hasMajorityCore;

    Attempt(List<DistinctGraph> members, @Nullable LabelledGraph main, double fairShare) {
      sample = members.subList(0, Math.min(members.size(), Tuning.MINED));
      graphs = sample.stream().map(item -> item.graph).toList();
      typicalSize = typicalSize(sample);
      standsFor = weight * members.size();
      this.main = main;
      this.fairShare = fairShare;
      enough = main == null ? Tuning.NEARLY_ALL : Math.min(fairShare, Tuning.NEARLY_ALL);
    }

    @Nullable LabelledGraph run() {
      growAll(RingGrain.RING_SYSTEM);
      if (!isGood() && !hasMajorityCore && graphs.stream().anyMatch(RingSystems::hasFusedRings)) {
        growAll(RingGrain.RING);
      }
      if (bestShare() < enough && !parameters.get(Parameter.COMPLETE_RINGS)) {
        growAll(RingGrain.EDGE);
      }
      return best;
    }

    private double bestShare() {
      return (double) Long.bitCount(bestHolders) / sample.size();
    }

    private void growAll(RingGrain grain) {
      GuideGraph guide = new GuideGraph(sample, sample, prevalence, workspace);
      grow(guide, grain, fairShare / 2);
      // A growth can start in a side chain, so others start elsewhere. They give up sooner.
      int starts = main == null ? Math.min(Tuning.STARTS, sample.size()) : 2;
      for (int start = 1; start < starts && !isSubstantial() && guide.hasAppeal(); start++) {
        grow(guide, grain, enough);
      }
      // The guide can have a detail in the middle of the core, so another graph leads too.
      if (sample.size() > 2 && !isGood()) {
        List<DistinctGraph> others =
            IntStream.range(0, sample.size())
                .filter(i -> bestShare() >= enough || (bestHolders >>> i & 1) == 0)
                .mapToObj(sample::get)
                .filter(item -> !item.graph.equals(guide.graph))
                .toList();
        if (!others.isEmpty()) {
          grow(new GuideGraph(others, sample, prevalence, workspace), grain, fairShare / 2);
        }
      }
    }

    private boolean isGood() {
      return isSubstantial() && bestShare() >= enough && !bestIsBroken;
    }

    private boolean isSubstantial() {
      return best != null && bestShare() * best.size() >= Tuning.SUBSTANTIAL * typicalSize;
    }

    private void grow(GuideGraph guide, RingGrain grain, double minShare) {
      workspace.cancellation.run();
      int minSupport = Math.max(Math.min(2, sample.size()), (int) (minShare * sample.size()));
      for (GuidedMiner.Core core :
          workspace.miner.grow(graphs, guide.graph, guide.appeal, minSupport, grain)) {
        double coverage = core.size() / typicalSize;
        double share = (double) core.support() / sample.size();
        hasMajorityCore |= Math.min(share, coverage) >= Tuning.SUBSTANTIAL;
        double merit = beyondChance(core.size()) * reach(share);
        if (merit * (grain == RingGrain.RING_SYSTEM ? 1 : Tuning.BROKEN_SYSTEM) > bestMerit
            && isNoAccident(core.support(), coverage)
            && coverage >= parameters.get(Parameter.MIN_COVERAGE)) {
          LabelledGraph graph = core.graph();
          boolean broken = grain != RingGrain.RING_SYSTEM || breaksMost(graph, core.holders());
          merit *= broken ? Tuning.BROKEN_SYSTEM : 1;
          if (merit > bestMerit
              && isTelling(graph, coverage, guide.graph, share * standsFor)
              && fitsMain(graph)) {
            best = graph;
            bestMerit = merit;
            bestHolders = core.holders();
            bestIsBroken = broken;
          }
        }
      }
    }

    // A system that is whole in the guide can still be a part of a larger one in the others.
    private boolean breaksMost(LabelledGraph core, long holders) {
      int half = Long.bitCount(holders) / 2;
      if (Long.bitCount(holders) <= 2) {
        return false;
      }
      Pattern pattern = Pattern.of(core);
      int broken = 0;
      for (long rest = holders;
          broken <= half && broken + Long.bitCount(rest) > half;
          rest &= rest - 1) {
        LabelledGraph holder = graphs.get(Long.numberOfTrailingZeros(rest));
        broken += RingSystems.breaks(pattern, holder, workspace.matcher) ? 1 : 0;
      }
      return broken > half;
    }

    private double reach(double share) {
      double fairness = Math.min(1, share / fairShare);
      // A low resolution asks for broad clusters, so for a core that more of the members share.
      double breadth = 1 / Math.min(1, parameters.get(Parameter.RESOLUTION));
      return main != null
          ? share * fairness * fairness
          : StrictMath.pow(share, Tuning.SHARE_EXPONENT * Math.sqrt(breadth));
    }

    // Few graphs share a small core by chance, so the others must add up to a part of one graph.
    private boolean isNoAccident(int support, double coverage) {
      return Math.max(1, support - 1) * coverage >= Tuning.EVIDENCE;
    }

    private boolean fitsMain(LabelledGraph core) {
      if (main == null) {
        return true;
      }
      int needed = (int) (Tuning.CHANCE_SIZE + Tuning.VARIANT_OVERLAP * main.size());
      return (core.size() >= needed && workspace.matcher.contains(main, Pattern.of(core)))
          || workspace.commonSubgraph.reaches(main, core, needed);
    }
  }
}
