package org.struclus.cluster.assign;

import java.io.Serializable;
import java.util.List;
import org.struclus.graph.LabelledGraph;
import org.struclus.work.Tasks;

/**
 * The part of a preset that a stored model needs. It must go on giving the answers that it gave.
 */
public interface AssignmentMethod extends Serializable {
  PatternFinder finder(List<LabelledGraph> patterns, Tasks tasks);

  ClusterScorer scorer(List<WorkingCluster> clusters);
}
