package org.struclus.procedures.store.write;

import java.util.List;
import org.struclus.cluster.ClusterSummary;
import org.struclus.cluster.Model;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.store.Member;

/**
 * A finished clustering, as {@link ClusteringWriter} takes it.
 *
 * @param summaries one for each cluster, like {@code exemplars}
 * @param placements all members, noise included, in rounds that need not be in the heap together
 */
public record ClusteringToWrite(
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
