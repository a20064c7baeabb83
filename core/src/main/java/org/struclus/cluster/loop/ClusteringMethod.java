package org.struclus.cluster.loop;

import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.assign.AssignmentMethod;
import org.struclus.cluster.assign.WorkingCluster;
import org.struclus.cluster.assign.WorkingModel;
import org.struclus.cluster.corpus.Corpus;
import org.struclus.cluster.corpus.DistinctGraph;

/** All that differs between presets. Nothing else asks which preset is running. */
public interface ClusteringMethod extends AssignmentMethod {
  /** Throws an {@link IllegalArgumentException} if two values disagree. */
  default void validate(Parameters parameters) {}

  /** Returns whether ring edges match only ring edges. */
  boolean marksRings(Parameters parameters);

  /** Works out what the steps will read of a new graph, while it is in the processor's cache. */
  void describe(DistinctGraph item);

  LoopSteps steps(Corpus corpus, Parameters parameters);

  /** Returns the heap that the steps keep for each graph, whatever its size. */
  int bytesPerGraph();

  /** Returns the most graphs that one worker has in hand. */
  int largestGroup(Parameters parameters);

  /** Returns the model of new clusters, which take precedence in the order given. */
  static WorkingModel modelOf(Parameters parameters, List<WorkingCluster> clusters) {
    List<WorkingCluster> ordered = new ArrayList<>();
    for (WorkingCluster cluster : clusters) {
      ordered.add(cluster.withPrecedence(ordered.size()));
    }
    return new WorkingModel(
        parameters.preset().method(), parameters.get(Parameter.MIN_COVERAGE), ordered);
  }
}
