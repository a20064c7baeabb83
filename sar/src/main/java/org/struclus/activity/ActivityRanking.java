package org.struclus.activity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.activity.GroupValues.Counts;
import org.struclus.annotation.Internal;
import org.struclus.cluster.Assignment;

/**
 * Tests each cluster against all other measured molecules, and orders the clusters by the result.
 *
 * <p>By median or hit rate, two lucky members would lead. The p-value weighs how good a cluster is
 * with how many members show it. Clusters with one p-value, such as all those without an active,
 * follow their members' mean rank, and then their ids.
 */
@Internal
public final class ActivityRanking<M> {
  private static final Comparator<Tested> BEST_FIRST =
      Comparator.comparingDouble(Tested::order)
          .thenComparing(Comparator.comparingDouble(Tested::meanRank).reversed())
          .thenComparingInt(Tested::clusterId);

  private final Assay assay;
  private final SortedMap<Integer, Counts<M>> groups;
  private final boolean knowsActives;
  private final Counts<M> all;
  private final List<ClusterActivity<M>> bestFirst = new ArrayList<>();
  private final Map<Integer, Integer> places = new HashMap<>();

  /** Its {@code order} rises with the p-value, and still differs where that underflows to 0. */
  private record Tested(int clusterId, double pValue, double order, double meanRank) {}

  /** Several groups as one, untested and without a best member. The numbers are ascending. */
  public record Pooled<M>(ClusterActivity<M> activity, List<Quantity> numbers) {}

  ActivityRanking(Assay assay, SortedMap<Integer, Counts<M>> groups, boolean knowsActives) {
    this.assay = assay;
    this.groups = groups;
    this.knowsActives = knowsActives;
    all = sum(List.copyOf(groups.values()));
    RankSums ranks = new RankSums(all.numbers(), assay.better());
    List<Tested> tested = new ArrayList<>();
    List<ClusterActivity<M>> unmeasured = new ArrayList<>();
    groups
        .tailMap(Assignment.NOISE + 1)
        .forEach(
            (id, cluster) -> {
              if (cluster.measured() > 0) {
                tested.add(test(id, cluster, ranks));
              } else {
                unmeasured.add(row(id, cluster, null, null));
              }
            });
    tested.sort(BEST_FIRST);
    double[] qValues =
        Significance.benjaminiHochberg(tested.stream().mapToDouble(Tested::pValue).toArray());
    for (int i = 0; i < qValues.length; i++) {
      Tested cluster = tested.get(i);
      bestFirst.add(row(cluster.clusterId, counts(cluster.clusterId), cluster.pValue, qValues[i]));
    }
    bestFirst.addAll(unmeasured);
    bestFirst.forEach(row -> places.put(row.clusterId(), places.size()));
  }

  /** Returns the clusters, without the noise. Those without a measured member come last. */
  public List<ClusterActivity<M>> bestFirst() {
    return List.copyOf(bestFirst);
  }

  /** Returns a cluster's place in {@link #bestFirst}, from 0. */
  public int place(int clusterId) {
    return requireNonNull(places.get(clusterId));
  }

  /** Returns the figures of a cluster, or those of the noise, which is not tested. */
  public ClusterActivity<M> of(int clusterId) {
    return clusterId == Assignment.NOISE
        ? row(clusterId, counts(clusterId), null, null)
        : bestFirst.get(place(clusterId));
  }

  /** Returns the figures of all molecules together, without a best member. */
  public ClusterActivity<M> overall() {
    return row(Assignment.NOISE, all, null, null);
  }

  /** Returns the figures of the groups together whose ids are {@code from} to {@code end - 1}. */
  public Pooled<M> pooled(int from, int end) {
    Counts<M> counts = sum(List.copyOf(groups.subMap(from, end).values()));
    return new Pooled<>(row(from, counts, null, null), counts.numbers());
  }

  /** Returns one number for each measured member in ascending order, or none for classes. */
  public List<Quantity> numbers(int clusterId) {
    return counts(clusterId).numbers();
  }

  /** Returns the same for all molecules. */
  public List<Quantity> numbers() {
    return all.numbers();
  }

  private Counts<M> counts(int clusterId) {
    return requireNonNull(groups.get(clusterId));
  }

  private Tested test(int id, Counts<M> cluster, RankSums ranks) {
    double meanRank = ranks.sum(cluster.numbers()) / cluster.measured();
    if (all.actives() > 0 || all.numbers().isEmpty()) {
      double logP =
          Significance.logFisher(
              all.decided(), all.actives(), cluster.decided(), cluster.actives());
      return new Tested(id, Math.exp(logP), logP, meanRank);
    }
    double z = ranks.z(cluster.numbers());
    return new Tested(id, Significance.normalTail(z), -z, meanRank);
  }

  private ClusterActivity<M> row(
      int id, Counts<M> group, @Nullable Double pValue, @Nullable Double qValue) {
    return new ClusterActivity<>(
        id,
        group.size(),
        group.measured(),
        group.numbers().isEmpty() ? null : assay.scale().quantile(group.numbers(), 0.5),
        group.best(),
        knowsActives ? hits(group) : null,
        pValue,
        qValue,
        group.unreadable(),
        group.unreadableValues());
  }

  private Hits hits(Counts<M> group) {
    if (group.decided() == 0) {
      return new Hits(0, group.undecided(), null, null);
    }
    double rate = (double) group.actives() / group.decided();
    Double enrichment = all.actives() == 0 ? null : rate * all.decided() / all.actives();
    return new Hits(group.actives(), group.undecided(), rate, enrichment);
  }

  private static <M> Counts<M> sum(List<Counts<M>> groups) {
    NavigableSet<String> words = new TreeSet<>();
    groups.forEach(group -> group.unreadableValues().forEach(it -> GroupValues.keep(words, it)));
    return new Counts<>(
        groups.stream().mapToInt(Counts::size).sum(),
        groups.stream().mapToInt(Counts::measured).sum(),
        groups.stream().flatMap(it -> it.numbers().stream()).sorted(ValueScale.ASCENDING).toList(),
        null,
        groups.stream().mapToInt(Counts::actives).sum(),
        groups.stream().mapToInt(Counts::undecided).sum(),
        groups.stream().mapToInt(Counts::unreadable).sum(),
        List.copyOf(words));
  }
}
