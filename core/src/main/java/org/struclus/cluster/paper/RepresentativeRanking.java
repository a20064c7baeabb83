package org.struclus.cluster.paper;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;

/**
 * The paper's choice of representatives: by coverage, times how much more common a pattern is in
 * its cluster than in the data.
 *
 * @param background a sample of all the data
 */
record RepresentativeRanking(List<DistinctGraph> background, int maxRepresentatives)
    implements Serializable {
  // Items come in random order, so after this many overruns those seen so far give the estimate.
  private static final int MAX_OVERRUNS = 3;

  /** Returns the highest ranked candidates. Of two equals, the one mined first wins. */
  List<LabelledGraph> best(
      List<LabelledGraph> candidates, List<DistinctGraph> members, Workspace workspace) {
    record Ranked(LabelledGraph pattern, double rank) {}
    return candidates.stream()
        .map(pattern -> new Ranked(pattern, rank(new ScreenedPattern(pattern), members, workspace)))
        .sorted(Comparator.comparingDouble(ranked -> -ranked.rank))
        .limit(maxRepresentatives)
        .map(Ranked::pattern)
        .toList();
  }

  private double rank(ScreenedPattern pattern, List<DistinctGraph> members, Workspace workspace) {
    workspace.cancellation.run();
    Support inside = Support.of(pattern, members, workspace);
    double coverage = inside.share == 0 ? 0 : pattern.size() / inside.meanGraphSize;
    return coverage * (inside.share - Support.of(pattern, background, workspace).share);
  }

  private record Support(double share, double meanGraphSize) {
    static Support of(ScreenedPattern pattern, List<DistinctGraph> items, Workspace workspace) {
      double all = 0;
      double containing = 0;
      double sizes = 0;
      long overruns = workspace.matcher.overruns();
      for (DistinctGraph item : items) {
        if (workspace.matcher.overruns() - overruns == MAX_OVERRUNS) {
          break;
        }
        all += item.copies;
        if (pattern.isIn(item, workspace)) {
          containing += item.copies;
          sizes += (double) item.copies * item.graph.size();
        }
      }
      return new Support(containing / all, sizes / containing);
    }
  }
}
