package org.struclus.hierarchy.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Pattern;
import org.struclus.mine.GuidedMiner;
import org.struclus.work.Workers;

/**
 * Finds the larger cores that some of a core's children share. It takes the one that saves most,
 * which is what it adds times the children that have it, and repeats that with the rest.
 */
final class Subseries {
  private static final int SAMPLE = 48;
  private static final int GUIDES = 2;
  // After so many rounds in a row without a find, the rest have too little in common.
  private static final int PATIENCE = 4;
  // A core should hold this share of the children, so that few cores hold them all.
  private static final double FAIR_SHARE = 0.2;

  private final @Nullable Pattern parent;
  private final int leastSize;
  private final int fewest;
  private final CommonCores common;
  private final int total;
  private final Set<Twig> spentGuides = new HashSet<>();
  private List<Twig> left;

  private Subseries(
      @Nullable Pattern parent, int leastSize, int fewest, List<Twig> twigs, CommonCores common) {
    this.parent = parent;
    this.leastSize = leastSize;
    this.fewest = fewest;
    this.common = common;
    left = twigs;
    total = twigs.size();
  }

  /** Returns the subseries of a core's members, and the members that are in none. */
  static List<Twig> among(
      LabelledGraph core, List<Twig> members, CommonCores common, Workers workers) {
    int leastSize = core.size() + TreeRules.SUBSERIES_GAIN;
    return new Subseries(Pattern.of(core), leastSize, TreeRules.FEWEST_GRAPHS, members, common)
        .run(PATIENCE, workers);
  }

  /** Returns common cores of twigs that have no parent, and the twigs that share none. */
  static List<Twig> ofOrphans(List<Twig> twigs, Workers workers) {
    return workers
        .map(
            1,
            CommonCores::new,
            (common, i) ->
                new Subseries(null, TreeRules.SMALLEST_CORE, 2, twigs, common).run(SAMPLE, workers))
        .get(0);
  }

  private List<Twig> run(int patience, Workers workers) {
    List<Twig> found = new ArrayList<>();
    for (int misses = 0; misses < patience; ) {
      workers.checkCancelled();
      List<Twig> guides =
          left.stream().filter(it -> !spentGuides.contains(it)).limit(GUIDES).toList();
      if (guides.isEmpty() || left.size() - spentGuides.size() < fewest) {
        break;
      }
      LabelledGraph core = bestCore(guides);
      Twig series = core == null ? null : take(core);
      if (series == null) {
        spentGuides.addAll(guides);
        misses++;
      } else {
        found.add(series);
        series.children.forEach(spentGuides::remove);
        misses = 0;
      }
    }
    found.addAll(left);
    return found;
  }

  private @Nullable LabelledGraph bestCore(List<Twig> guides) {
    List<LabelledGraph> sample =
        Stream.concat(guides.stream(), left.stream().filter(twig -> !guides.contains(twig)))
            .limit(SAMPLE)
            .map(twig -> twig.graph)
            .toList();
    double scale = (double) left.size() / sample.size();
    int minSupport = Math.max(2, (int) Math.ceil(fewest / scale));
    int parentSize = parent == null ? 0 : parent.graph().size();
    GuidedMiner.Core best = null;
    double bestMerit = 0;
    for (Twig guide : guides) {
      for (GuidedMiner.Core core : common.around(parent, guide.graph, sample, minSupport)) {
        double fairness = Math.min(1, scale * core.support() / (FAIR_SHARE * total));
        double merit = (core.support() - 1.0) * (core.size() - parentSize) * fairness;
        if (core.size() >= leastSize && merit > bestMerit) {
          best = core;
          bestMerit = merit;
        }
      }
    }
    return best == null ? null : best.graph();
  }

  private boolean belongs(Twig twig, Pattern core) {
    return parent == null
        ? common.isWholeIn(twig.graph, core)
        : common.matcher.contains(twig.graph, core);
  }

  private @Nullable Twig take(LabelledGraph core) {
    Pattern pattern = Pattern.of(core);
    List<Twig> holders = new ArrayList<>();
    List<Twig> others = new ArrayList<>();
    left.forEach(twig -> (belongs(twig, pattern) ? holders : others).add(twig));
    if (holders.size() < fewest) {
      return null;
    }
    left = others;
    return Twig.core(core, holders);
  }
}
