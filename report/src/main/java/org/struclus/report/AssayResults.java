package org.struclus.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ActivityRanking;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.ClusterActivity.Hits;

/**
 * The chosen property over the whole clustering, with the figures of {@code struclus.activity}.
 *
 * @param spread that of all molecules, or null for classes
 */
record AssayResults(Assay assay, ActivityRanking<String> ranking, @Nullable FiveNumbers spread) {
  AssayResults(Assay assay, ActivityRanking<String> ranking) {
    this(assay, ranking, FiveNumbers.of(ranking.numbers(), assay.scale()));
  }

  /** Returns that of a cluster or the noise: null for classes, or if no member has a number. */
  @Nullable FiveNumbers spread(int clusterId) {
    return FiveNumbers.of(ranking.numbers(clusterId), assay.scale());
  }

  /** Says what a box plot does not: the actives, the significance, and what could not be read. */
  static String verdict(ClusterActivity<String> group) {
    List<String> parts = new ArrayList<>();
    Hits hits = group.hits();
    if (hits != null && group.measured() > 0) {
      parts.add(
          "%s of %s active"
              .formatted(
                  Formatting.count(hits.actives()),
                  Formatting.count((long) group.measured() - hits.undecided())));
      if (hits.undecided() > 0) {
        parts.add(Formatting.count(hits.undecided()) + " undecided");
      }
    }
    Double qValue = group.qValue();
    if (qValue != null) {
      parts.add(Formatting.significance(qValue));
    }
    if (group.unreadable() > 0) {
      parts.add(Formatting.count(group.unreadable()) + " unreadable");
    }
    return String.join(", ", parts);
  }
}
