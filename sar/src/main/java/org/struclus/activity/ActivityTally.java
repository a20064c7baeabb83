package org.struclus.activity;

import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.struclus.activity.GroupValues.Counts;
import org.struclus.annotation.Internal;
import org.struclus.config.Suggestions;

/**
 * Collects a clustering's measurements in any order, and then decides how they are read: as numbers
 * if any molecule has one, and else as classes. Use it on one thread.
 *
 * @param <M> what stands for a member
 */
@Internal
public final class ActivityTally<M> {
  /** The heap for each member, until the ranking is dropped. */
  public static final long BYTES_PER_MEMBER = 64;

  /** The same for each cluster. Measured, it is 800 to 950, before a result row is made of it. */
  public static final long BYTES_PER_GROUP = 1_200;

  private final Assay assay;
  private final Comparator<? super M> tieBreak;
  private final Map<Integer, GroupValues<M>> groups = new TreeMap<>();

  /** Takes an order of the members, which picks the best among equally good ones. */
  public ActivityTally(Assay assay, Comparator<? super M> tieBreak) {
    this.assay = assay;
    this.tieBreak = tieBreak;
  }

  /** Returns the place for the members of a cluster, or of {@code Assignment.NOISE}. */
  public GroupValues<M> group(int clusterId) {
    return groups.computeIfAbsent(clusterId, id -> new GroupValues<>(assay, tieBreak));
  }

  /** Tells whether no member has a value, not even one that cannot be read. */
  public boolean isEmpty() {
    return groups.values().stream().noneMatch(it -> it.hasNumbers() || !it.words().isEmpty());
  }

  /**
   * Ranks the clusters, or refuses values that are neither numbers nor known classes.
   *
   * @param clustering how an error calls it, such as "the clustering 'demo'"
   */
  public ActivityRanking<M> rank(String clustering) {
    if (groups.values().stream().anyMatch(GroupValues::hasNumbers)) {
      Double threshold = isFlag() ? Double.valueOf(flagOfActives()) : assay.threshold();
      return new ActivityRanking<>(assay, counts(it -> it.asNumbers(threshold)), threshold != null);
    }
    SortedMap<Integer, Counts<M>> counts = counts(GroupValues::asClasses);
    boolean anyActive = counts.values().stream().anyMatch(it -> it.actives() > 0);
    boolean onlyBooleans =
        assay.activeClasses().isEmpty()
            && !isEmpty()
            && counts.values().stream().allMatch(it -> it.unreadable() == 0);
    if (!anyActive && !onlyBooleans) {
      throw refusal(clustering);
    }
    return new ActivityRanking<>(assay, counts, true);
  }

  private boolean isFlag() {
    return assay.threshold() == null
        && !assay.scale().logarithmic()
        && groups.values().stream().allMatch(GroupValues::isZeroOrOne);
  }

  private double flagOfActives() {
    return assay.better() == Better.HIGHER ? 1 : 0;
  }

  private SortedMap<Integer, Counts<M>> counts(Function<GroupValues<M>, Counts<M>> reading) {
    SortedMap<Integer, Counts<M>> counts = new TreeMap<>();
    groups.forEach((id, group) -> counts.put(id, reading.apply(group)));
    return counts;
  }

  private IllegalArgumentException refusal(String clustering) {
    SortedSet<String> words = new TreeSet<>();
    groups.values().forEach(group -> words.addAll(group.words()));
    if (assay.activeClasses().isEmpty()) {
      return new IllegalArgumentException(
          ("No member of %s has a number in the property '%s'. If it holds classes, list the active"
                  + " ones in `%s`. %s")
              .formatted(
                  clustering,
                  assay.property(),
                  Assay.ACTIVE,
                  Suggestions.among("values", "", words)));
    }
    return new IllegalArgumentException(
        "No member of %s has the class '%s' in the property '%s', as `%s` asks. %s"
            .formatted(
                clustering,
                String.join("' or '", assay.activeClasses()),
                assay.property(),
                Assay.ACTIVE,
                Suggestions.among("values", assay.activeClasses().get(0), words)));
  }
}
