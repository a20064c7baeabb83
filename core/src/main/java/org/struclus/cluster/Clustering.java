package org.struclus.cluster;

import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.loop.DistinctGraphs;
import org.struclus.cluster.loop.FinalModel;

/** The result of a run. Cluster ids count from 0, largest cluster first. */
public final class Clustering {
  private final Model model;
  private final int[] clusters;
  private final int[] representatives;
  private final int[] sizes;
  private final List<ClusterSummary> summaries = new ArrayList<>();
  private final StruClus.Outcome outcome;

  Clustering(DistinctGraphs input, StruClus.Outcome outcome) {
    this.outcome = outcome;
    model = outcome.model();
    clusters = new int[input.size()];
    representatives = new int[input.size()];
    sizes = new int[input.size()];
    for (int i = 0; i < input.size(); i++) {
      clusters[i] = input.item(i).cluster;
      representatives[i] = input.item(i).representative;
      sizes[i] = input.item(i).size;
    }
    for (FinalModel.Figures figures : outcome.figures()) {
      summaries.add(figures.withExemplar(input.positionOf(figures.exemplarKey())));
    }
  }

  public Model model() {
    return model;
  }

  /** Returns where the graph at this position of the input belongs. */
  public Assignment assignment(int graph) {
    return model.working().assignment(clusters[graph], representatives[graph], sizes[graph]);
  }

  public ClusterSummary summary(int cluster) {
    return summaries.get(cluster);
  }

  public int noiseCount() {
    return clusters.length - summaries.stream().mapToInt(ClusterSummary::size).sum();
  }

  /** Returns the mean coverage of all graphs that are not noise, or 0 if there are none. */
  public double coverage() {
    return outcome.coverage();
  }

  public int iterations() {
    return outcome.iterations();
  }

  /** Returns whether the stopping rule ended the run, rather than the limit on iterations. */
  public boolean converged() {
    return outcome.converged();
  }

  /** Returns how many searches hit their bound on steps. */
  public long overruns() {
    return outcome.overruns();
  }
}
