package org.struclus.procedures.store;

import java.util.List;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Model;

/**
 * A finished clustering, as {@link ClusteringWriter} takes it.
 *
 * @param summaries one for each cluster, like {@code exemplars}
 * @param placements all members, noise included, in rounds that need not be in the heap together
 */
public record Finished(
    Model model,
    Labelling labelling,
    List<ClusterSummary> summaries,
    List<Member> exemplars,
    long memberCount,
    Iterable<List<Placement>> placements) {

  public long noiseCount() {
    return memberCount - summaries.stream().mapToLong(ClusterSummary::size).sum();
  }
}
