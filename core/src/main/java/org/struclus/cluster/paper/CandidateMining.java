package org.struclus.cluster.paper;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;
import org.struclus.cluster.corpus.Workspace;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.WholeRings;
import org.struclus.mine.MiningProblem;
import org.struclus.mine.RandomMiner;

/** Draws distinct maximal frequent subgraphs from items, as the paper's parameters say. */
record CandidateMining(Parameters parameters, long seed) implements Serializable {
  // Walks that share a miner share its memory.
  private static final int WALKS_PER_TASK = 5;
  // A hard walk counts as this many, which also leaves fewer hard patterns to compare and rank.
  private static final int HARD_WALK = 4;

  /** Mines one cluster on one thread. */
  List<LabelledGraph> candidates(
      List<DistinctGraph> members, double minSupport, int cluster, Workspace workspace) {
    int walks = parameters.get(Parameter.CANDIDATES);
    return walk(problem(members, minSupport), cluster, walks, workspace);
  }

  /** Mines a sample of the data on all threads. */
  List<LabelledGraph> preClusterCandidates(
      List<DistinctGraph> sample, double minSupport, Corpus corpus) {
    if (sample.isEmpty()) {
      return List.of();
    }
    MiningProblem problem = problem(sample, minSupport);
    int walks = parameters.get(Parameter.PRE_CLUSTER_CANDIDATES);
    return corpus
        .tasks(
            (walks + WALKS_PER_TASK - 1) / WALKS_PER_TASK,
            (task, workspace) ->
                walk(
                    problem,
                    task,
                    Math.min(WALKS_PER_TASK, walks - task * WALKS_PER_TASK),
                    workspace))
        .stream()
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private MiningProblem problem(List<DistinctGraph> items, double minSupport) {
    List<LabelledGraph> graphs = withCopies(items);
    // What only one graph has is common to nothing.
    int minCount =
        Math.max(Math.min(2, graphs.size()), (int) Math.ceil(minSupport * graphs.size() - 1e-9));
    int firstSample =
        parameters.get(Parameter.EXACT_SUPPORT)
            ? graphs.size()
            : parameters.get(Parameter.FIRST_SAMPLE_SIZE);
    return new MiningProblem(
        graphs, minCount, firstSample, parameters.get(Parameter.MAX_SUPPORT_ERROR));
  }

  // Isomorphic graphs count one by one, and the binomial test needs them spread over the order.
  private List<LabelledGraph> withCopies(List<DistinctGraph> items) {
    record Copy(LabelledGraph graph, long sampleKey) {}
    int limit = Departures.of(parameters).sampleLimit();
    List<Copy> copies = new ArrayList<>();
    for (DistinctGraph item : items) {
      for (int copy = 0; copy < Math.min(item.copies, limit); copy++) {
        copies.add(new Copy(item.graph, Hashing.mix(item.sampleKey + copy, seed)));
      }
    }
    copies.sort(Comparator.comparingLong(Copy::sampleKey));
    return copies.stream().limit(limit).map(Copy::graph).toList();
  }

  private List<LabelledGraph> walk(
      MiningProblem problem, int task, int walks, Workspace workspace) {
    RandomMiner miner =
        new RandomMiner(
            problem,
            Departures.of(parameters).afterMiss(),
            workspace.matcher,
            workspace.cancellation);
    boolean completeRings = parameters.get(Parameter.COMPLETE_RINGS);
    List<LabelledGraph> patterns = new ArrayList<>();
    for (int walk = 0; walk < walks; walk += miner.wasHard() ? HARD_WALK : 1) {
      LabelledGraph pattern = miner.mine(Hashing.mix(Hashing.mix(seed, task), walk));
      if (pattern != null) {
        patterns.add(completeRings ? WholeRings.withoutOpenRings(pattern).canonical() : pattern);
      }
    }
    workspace.miningOverruns += miner.overruns();
    return patterns.stream().distinct().toList();
  }
}
