package org.struclus.cluster.standard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.FeatureCounts;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.mine.RingSystems;

/** One cluster in the making: a main core, its variants, and the members that they cover. */
final class CoreCover {
  final List<DistinctGraph> covered = new ArrayList<>();

  private final CoreSearch search;
  private final List<LabelledGraph> cores = new ArrayList<>();
  // For each core, how many members it was the first to cover.
  private final List<Integer> gains = new ArrayList<>();

  private CoreCover(CoreSearch search) {
    this.search = search;
  }

  /** Starts with the main core of some members, and removes from them those that it covers. */
  static @Nullable CoreCover start(List<DistinctGraph> members, int minCovered, CoreSearch search) {
    CoreCover cover = new CoreCover(search);
    return cover.add(search.main(members), members, minCovered) ? cover : null;
  }

  /** Adds variants for further members, and returns those that none covers. */
  List<DistinctGraph> extendTo(List<DistinctGraph> members) {
    int max = search.parameters().get(Parameter.MAX_REPRESENTATIVES);
    List<DistinctGraph> left = new ArrayList<>(members);
    List<DistinctGraph> givenUp = new ArrayList<>();
    while (!left.isEmpty() && cores.size() < max && givenUp.size() < max) {
      LabelledGraph main = cores.get(0);
      boolean added =
          (left.size() > 1 && add(search.variant(left, main, max - cores.size()), left, 1))
              || add(search.variant(withNearest(left.get(0)), main, 1), left, 1)
              || add(partOf(main, left.get(0)), left, 1);
      if (!added) {
        givenUp.add(left.remove(0));
      }
    }
    givenUp.addAll(left);
    return givenUp;
  }

  /** Returns how many members the cores explain. A small core or a variant explains less. */
  double explained() {
    double typicalSize = CoreSearch.typicalSize(covered);
    double sum = 0;
    for (int c = 0; c < cores.size(); c++) {
      double coverage = Math.min(1, cores.get(c).size() / typicalSize);
      sum +=
          gains.get(c)
              * (c == 0 ? 1 : Tuning.VARIANT_WORTH)
              * StrictMath.pow(coverage, Tuning.COVERAGE_EXPONENT);
    }
    return sum;
  }

  WorkingCluster toCluster() {
    covered.sort(DistinctGraph.SAMPLE_ORDER);
    return new WorkingCluster(
        cores.stream().map(LabelledGraph::canonical).toList(),
        FeatureProfile.of(covered, search.workspace()));
  }

  // A member that shares no variant with the others left may share one with a covered member.
  private List<DistinctGraph> withNearest(DistinctGraph member) {
    FeatureCounts own = search.workspace().countFeatures(List.of(member), false);
    return List.of(member, covered.get(own.mostTypical(covered)));
  }

  // Mining can miss that a very symmetric member is its family's core less a detail.
  private @Nullable LabelledGraph partOf(LabelledGraph main, DistinctGraph member) {
    return member.size >= Tuning.NEAR_COPY * main.size() && member.size < main.size()
        ? search.variant(List.of(member), main, 1)
        : null;
  }

  private boolean add(@Nullable LabelledGraph core, List<DistinctGraph> left, int minCovered) {
    if (core == null) {
      return false;
    }
    Pattern pattern = Pattern.of(core);
    double minCoverage = search.parameters().get(Parameter.MIN_COVERAGE);
    List<DistinctGraph> holders = new ArrayList<>();
    List<DistinctGraph> others = new ArrayList<>();
    for (DistinctGraph item : left) {
      boolean holds = item.isCoveredBy(core.size(), minCoverage) && contains(item.graph, pattern);
      (holds ? holders : others).add(item);
    }
    if (holders.size() < minCovered) {
      return false;
    }
    left.clear();
    left.addAll(others);
    covered.addAll(holders);
    int place = cores.size();
    int gain = holders.size();
    for (int c = cores.size() - 1; c >= 0; c--) {
      if (givesWay(cores.get(c), pattern)) {
        cores.remove(c);
        gain += gains.remove(c);
        place = c;
      }
    }
    cores.add(place, core);
    gains.add(place, gain);
    return true;
  }

  // An earlier core that is a later one with a detail added. A quinolone's carbonyl is no detail,
  // but one more ketone on a macrolide is.
  private boolean givesWay(LabelledGraph earlier, Pattern later) {
    double share = (double) later.graph().size() / earlier.size();
    Matcher matcher = search.workspace().matcher;
    return share >= Tuning.NEAR_COPY
        && contains(earlier, later)
        && !(share >= Tuning.NEARLY_ALL
            ? RingSystems.breaksAromatic(later, earlier, matcher)
            : RingSystems.breaks(later, earlier, matcher));
  }

  private boolean contains(LabelledGraph graph, Pattern pattern) {
    return search.workspace().matcher.contains(graph, pattern);
  }
}
