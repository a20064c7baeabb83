package org.struclus.report;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Clustering;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.hierarchy.Hierarchy;

/** Offers a run's result to the report as it is, without a store. */
public final class InMemorySource implements ReportSource {
  private final RunFacts run;
  private final Clustering clustering;
  private final Hierarchy hierarchy;
  private final List<? extends Member> records;
  // The positions in the input: of the noise, and then of the clusters by their ids.
  private final List<IntArrayList> groups;

  /**
   * Takes a result.
   *
   * @param records one for each graph that was clustered, in that order
   */
  public InMemorySource(
      RunFacts run, Clustering clustering, Hierarchy hierarchy, List<? extends Member> records) {
    this.run = run;
    this.clustering = clustering;
    this.hierarchy = hierarchy;
    this.records = records;
    groups =
        Stream.generate(IntArrayList::new)
            .limit(clustering.model().clusters().size() + 1L)
            .toList();
    for (int graph = 0; graph < records.size(); graph++) {
      groups.get(clustering.assignment(graph).cluster() - Assignment.NOISE).add(graph);
    }
  }

  @Override
  public RunFacts run() {
    return run;
  }

  @Override
  public List<Cluster> clusters() {
    return IntStream.range(0, groups.size() - 1).<Cluster>mapToObj(FoundCluster::new).toList();
  }

  @Override
  public Members noise() {
    return new FoundMembers(groups.get(0));
  }

  @Override
  public int coreCount() {
    return hierarchy.tree().coreCount();
  }

  @Override
  public CoreTree tree(Runnable cancellation) {
    return hierarchy.tree();
  }

  private final class FoundMembers implements Members {
    private final IntList graphs;

    FoundMembers(IntList graphs) {
      this.graphs = graphs;
    }

    @Override
    public int size() {
      return graphs.size();
    }

    @Override
    public void forEach(Visitor visitor) {
      graphs.forEach(
          graph ->
              visitor.visit(
                  records.get(graph),
                  clustering.assignment(graph).coverage(),
                  () -> hierarchy.coreOf(graph)));
    }
  }

  private final class FoundCluster implements Cluster {
    private final int id;

    FoundCluster(int id) {
      this.id = id;
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public Members members() {
      return new FoundMembers(groups.get(id - Assignment.NOISE));
    }

    @Override
    public double coverage() {
      return clustering.summary(id).coverage();
    }

    @Override
    public List<Representative> representatives() {
      return IntStream.range(0, patterns().size()).mapToObj(this::representative).toList();
    }

    @Override
    public List<LabelledGraph> patterns() {
      return clustering.model().clusters().get(id).representatives();
    }

    private Representative representative(int rank) {
      LabelledGraph pattern = patterns().get(rank);
      ClusterSummary summary = clustering.summary(id);
      return new Representative(
          run.labelling().name(pattern, run.ringMarks()),
          requireNonNullElse(run.labelling().smarts(pattern, run.ringMarks()), ""),
          pattern.size(),
          summary.support().get(rank),
          summary.specificity().get(rank));
    }
  }
}
