package org.struclus.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the members of one cluster did in an assay.
 *
 * @param <M> what stands for a member
 * @param measured the members with a value, bounds included
 * @param median null for classes, or if none is measured
 * @param best null if none is measured
 * @param hits null without a notion of active
 * @param pValue one-sided, against all other measured molecules; null if none is measured
 * @param qValue the same after Benjamini-Hochberg's correction over the clusters
 * @param unreadable the members with a value that could not be read
 * @param unreadableValues the first few of those values, in alphabetical order
 */
public record ClusterActivity<M>(
    int clusterId,
    int size,
    int measured,
    @Nullable Quantity median,
    @Nullable M best,
    @Nullable Hits hits,
    @Nullable Double pValue,
    @Nullable Double qValue,
    int unreadable,
    List<String> unreadableValues) {

  /**
   * The actives among the measured members.
   *
   * @param undecided those whose bound leaves it open, such as {@code >1} for a threshold of 10
   * @param rate the actives' share of the others; null if there are no others
   * @param enrichment the rate over that of all molecules; null also if no molecule is active
   */
  public record Hits(
      int actives, int undecided, @Nullable Double rate, @Nullable Double enrichment) {}
}
