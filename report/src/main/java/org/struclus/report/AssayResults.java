package org.struclus.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ActivityRanking;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.activity.GroupValues;
import org.struclus.activity.Measurement;
import org.struclus.activity.Quantity;
import org.struclus.cluster.Assignment;
import org.struclus.report.ReportSource.Members;
import org.struclus.report.markup.Formatting;

/**
 * The chosen property over the whole clustering, with the figures of {@code struclus.activity}.
 *
 * @param axis spans the numbers of all molecules; null for classes
 */
public record AssayResults(Assay assay, ActivityRanking<String> ranking, @Nullable ValueAxis axis) {
  /**
   * Reads the property of every member.
   *
   * @param groups the members of each cluster by its id, and of the noise
   */
  static AssayResults read(
      Assay assay, String clustering, Map<Integer, Members> groups, Runnable cancellation) {
    ActivityTally<String> tally = new ActivityTally<>(assay, Comparator.<String>naturalOrder());
    groups.forEach(
        (id, members) -> {
          GroupValues<String> values = tally.group(id);
          members.forEach(
              (member, coverage, core) -> {
                cancellation.run();
                values.add(Formatting.line(member.id()), assay.read(member::property));
              });
        });
    if (tally.isEmpty()) {
      Set<String> keys = new HashSet<>();
      for (Members members : groups.values()) {
        members.forEach(
            (member, coverage, core) -> {
              cancellation.run();
              keys.addAll(member.properties().keySet());
            });
      }
      if (!keys.contains(assay.property())) {
        throw assay.missingFrom(clustering, keys);
      }
    }
    ActivityRanking<String> ranking = tally.rank("the clustering '" + clustering + "'");
    FiveNumbers all = FiveNumbers.of(ranking.numbers(), assay.scale());
    return new AssayResults(assay, ranking, all == null ? null : new ValueAxis(all, assay.scale()));
  }

  /** Returns how good a value is, from 0 for the worst to 1 for the best, or NaN if it has none. */
  public double merit(Measurement value) {
    Quantity quantity = value.quantity();
    if (axis != null) {
      return quantity == null ? Double.NaN : axis.merit(quantity.value());
    }
    return assay.meritOfClass(value);
  }

  /** Returns the same for a group: its hit rate, or without a notion of active its median's. */
  public double merit(ClusterActivity<?> group) {
    Hits hits = group.hits();
    if (hits != null) {
      return requireNonNullElse(hits.rate(), Double.NaN);
    }
    Quantity median = group.median();
    return axis == null || median == null ? Double.NaN : axis.merit(median.value());
  }

  public boolean knowsActives() {
    return ranking.of(Assignment.NOISE).hits() != null;
  }

  /** Returns that of a cluster or the noise: null for classes, or if no member has a number. */
  public @Nullable FiveNumbers spread(int clusterId) {
    return FiveNumbers.of(ranking.numbers(clusterId), assay.scale());
  }

  /** Says what a box plot does not: the actives, the significance, and what could not be read. */
  public static String verdict(ClusterActivity<?> group) {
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
