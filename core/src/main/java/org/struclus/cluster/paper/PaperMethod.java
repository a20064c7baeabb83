package org.struclus.cluster.paper;

import java.util.List;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.ClusterScorer;
import org.struclus.cluster.assign.PatternFinder;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.loop.LoopSteps;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/** The {@code paper} preset. */
public record PaperMethod() implements ClusteringMethod {
  // The measured size of a graph's screen.
  private static final int SCREEN_BYTES = 270;

  // A graph joins the cluster with the largest sum of squared sizes of representatives in it.
  private static final ClusterScorer.Scores SQUARED_SIZES =
      new ClusterScorer.Scores() {
        @Override
        public boolean mayAdmit(int cluster, int size) {
          return true;
        }

        @Override
        public double of(int cluster, int largestSize, double squaredSizes) {
          return squaredSizes;
        }
      };

  @Override
  public void validate(Parameters parameters) {
    checkOrder(parameters, Parameter.LOW_SUPPORT, Parameter.HIGH_SUPPORT);
    checkOrder(parameters, Parameter.LOW_RELATIVE_COVERAGE, Parameter.HIGH_RELATIVE_COVERAGE);
  }

  @Override
  public boolean marksRings(Parameters parameters) {
    return parameters.get(Parameter.COMPLETE_RINGS);
  }

  @Override
  public void describe(DistinctGraph item) {
    item.screen();
  }

  @Override
  public LoopSteps steps(Corpus corpus, Parameters parameters) {
    return new PaperSteps(corpus, parameters);
  }

  @Override
  public PatternFinder finder(List<LabelledGraph> patterns, Tasks tasks) {
    return new ScreeningFinder(patterns.stream().map(ScreenedPattern::new).toList());
  }

  @Override
  public ClusterScorer scorer(List<WorkingCluster> clusters) {
    return (item, workspace) -> SQUARED_SIZES;
  }

  @Override
  public int bytesPerGraph() {
    return SCREEN_BYTES;
  }

  @Override
  public int largestGroup(Parameters parameters) {
    return Departures.of(parameters).sampleLimit();
  }

  private static void checkOrder(
      Parameters parameters, Parameter<Double> low, Parameter<Double> high) {
    if (parameters.get(low) > parameters.get(high)) {
      throw new IllegalArgumentException(
          "'%s' (%s) must not be above '%s' (%s)"
              .formatted(low, parameters.get(low), high, parameters.get(high)));
    }
  }
}
