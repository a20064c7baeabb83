package org.struclus.cluster.paper;

import java.util.List;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.LabelledGraph;

/**
 * Sets a group of graphs against the rest of the data, to tell how well a pattern stands for it.
 *
 * @param members a sample of the group
 * @param others a sample of the rest
 * @param share the group's share of all the graphs
 */
record GroupContrast(List<DistinctGraph> members, List<DistinctGraph> others, double share) {
  // Items come in random order, so after this many overruns those seen so far give the estimate.
  private static final int MAX_OVERRUNS = 3;

  /**
   * How a pattern does.
   *
   * @param rank the paper's: coverage, times how much more common it is in the group than in the
   *     data
   * @param specificity the group's share of the graphs that contain it
   */
  record Standing(LabelledGraph pattern, double rank, double specificity) {}

  Standing standingOf(LabelledGraph pattern, Workspace workspace) {
    workspace.cancellation.run();
    ScreenedPattern screened = new ScreenedPattern(pattern);
    Support inside = Support.of(screened, members, workspace);
    if (inside.share == 0) {
      return new Standing(pattern, 0, 0);
    }
    double overall =
        share * inside.share + (1 - share) * Support.of(screened, others, workspace).share;
    return new Standing(
        pattern,
        pattern.size() / inside.meanGraphSize * (inside.share - overall),
        share * inside.share / overall);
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
      return containing == 0
          ? new Support(0, 0)
          : new Support(containing / all, sizes / containing);
    }
  }
}
