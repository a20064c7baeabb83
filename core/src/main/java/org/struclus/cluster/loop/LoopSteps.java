package org.struclus.cluster.loop;

import org.struclus.cluster.assign.WorkingModel;

/** The parts that a preset plugs into the loop. One instance serves one run. */
public interface LoopSteps {
  Partition preCluster();

  /** Breaks up poor clusters, and looks for new ones in the noise. */
  Partition split(Partition partition);

  Partition merge(Partition partition);

  WorkingModel updateRepresentatives(Partition partition);

  /** Is told the outcome of each iteration, and says whether it is the last one needed. */
  boolean hasConverged(Partition partition);
}
