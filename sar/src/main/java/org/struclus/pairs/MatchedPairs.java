package org.struclus.pairs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;
import org.struclus.annotation.Internal;
import org.struclus.rgroups.RGroupTable;

/**
 * The members of R-group tables that have the same core and differ at exactly one position. They
 * are found by hashing, in time and memory that grow with the members and not with the pairs.
 *
 * <pre>{@code
 * MatchedPairs pairs = new MatchedPairs(Assay.of("IC50"));
 * pairs.add(table.rows(), values);
 * pairs.stream(1.0).limit(10).forEach(System.out::println); // The ten largest cliffs.
 * }</pre>
 */
public final class MatchedPairs {
  private static final Quantity NO_VALUE = Quantity.exactly(0);

  /**
   * Two rows of one table.
   *
   * @param table counts the tables in the order in which they were added
   * @param difference by how much {@code b} is better, in log units for concentrations; null
   *     without an assay
   */
  public record Pair(
      int table,
      int a,
      int b,
      String position,
      String groupA,
      String groupB,
      @Nullable Quantity difference) {}

  private final @Nullable ValueScale scale;
  private final Runnable cancellation;
  private final List<MatchedSeries> series = new ArrayList<>();
  private int tables;

  /** Takes the assay by which the pairs are ranked, or null to list them table by table. */
  public MatchedPairs(@Nullable Assay assay) {
    this(assay == null ? null : assay.scale(), () -> {});
  }

  @Internal
  public MatchedPairs(@Nullable ValueScale scale, Runnable cancellation) {
    this.scale = scale;
    this.cancellation = cancellation;
  }

  /** Adds a table without values. */
  public void add(List<RGroupTable.Row> rows) {
    add(rows, Collections.nCopies(rows.size(), null));
  }

  /** Adds a table with a value for each row. With an assay, a row without one is in no pair. */
  public void add(List<RGroupTable.Row> rows, List<@Nullable Quantity> values) {
    if (values.size() != rows.size()) {
      throw new IllegalArgumentException(
          "The table has %d rows, but there are %d values.".formatted(rows.size(), values.size()));
    }
    List<MatchedSeries.Member> members = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Quantity value = scale == null ? NO_VALUE : values.get(i);
      if (rows.get(i).core() != null && value != null && isOnScale(value)) {
        members.add(new MatchedSeries.Member(i, rows.get(i), value));
      }
    }
    Comparator<Quantity> order = scale == null ? Comparator.naturalOrder() : scale.bestFirst();
    series.addAll(MatchedSeries.in(tables++, members, order, cancellation));
  }

  /** Returns how many pairs there are at the least, without an assay. */
  @Internal
  public long atLeast() {
    return series.size();
  }

  /**
   * Returns the pairs that surely differ by at least so much, the largest difference first. Two
   * bounds to the same side, such as {@code >10} and {@code >30}, have no difference and no pair.
   */
  public Stream<Pair> stream(double minDifference) {
    return StreamSupport.stream(
        new PairQueue(List.copyOf(series), scale, minDifference, cancellation), false);
  }

  private boolean isOnScale(Quantity value) {
    return scale == null || !scale.logarithmic() || value.value() > 0;
  }
}
