package org.struclus.staging;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.ClusterSummary;
import org.struclus.schema.RecordIds;

/**
 * The nodes in which a clustering that was computed elsewhere waits for {@code struclus.publish}.
 * Each holds one numbered part of a run's clusters or members, and has no relationship, so any
 * number of writers can create them side by side. A part that is written twice counts once.
 */
public final class Staging {
  /**
   * The layout of the parts, and what their clusters mean. Writer and plugin must agree on it. It
   * rises with the stored format version too, because the plugin labels what it publishes with its
   * own.
   */
  public static final int VERSION = 2;

  public static final String LABEL = "StagedPart";

  // The properties of a part.
  public static final String RUN = "run";
  public static final String CLUSTERING = "clustering";
  public static final String KIND = "kind";
  public static final String NUMBER = "number";
  public static final String DATA = "data";

  // The kinds.
  public static final String CLUSTERS = "clusters";
  public static final String MEMBERS = "members";

  private Staging() {}

  /** A molecule by its identity. */
  public record Key(String dataset, String id) implements Serializable {
    /** By dataset and id. */
    public static final Comparator<Key> ORDER =
        Comparator.comparing(Key::dataset).thenComparing(Key::id, RecordIds.ID_ORDER);
  }

  public record Member(Key key, Assignment assignment) {}

  /** The exemplar in {@code summary} is not used. */
  public record Group(Cluster cluster, ClusterSummary summary, Key exemplar) {}

  /** What is known of the run as a whole. It is an argument of the procedure, as a map. */
  public record Run(
      String id,
      long moleculeCount,
      long clusterCount,
      long skipped,
      double coverage,
      long ranIterations,
      boolean didConverge,
      long overruns,
      double coverageFloor,
      boolean ringMarks) {

    public Map<String, Object> toMap() {
      return Map.ofEntries(
          Map.entry("version", (long) VERSION),
          Map.entry("id", id),
          Map.entry("moleculeCount", moleculeCount),
          Map.entry("clusterCount", clusterCount),
          Map.entry("skipped", skipped),
          Map.entry("coverage", coverage),
          Map.entry("ranIterations", ranIterations),
          Map.entry("didConverge", didConverge),
          Map.entry("overruns", overruns),
          Map.entry("coverageFloor", coverageFloor),
          Map.entry("ringMarks", ringMarks));
    }

    public static Run of(Map<String, ?> map) {
      long version = value(map, "version", Long.class);
      if (version != VERSION) {
        throw new IllegalArgumentException(
            "The run was staged in layout %d, and this plugin reads layout %d. Use the same version of StruClus on both sides."
                .formatted(version, VERSION));
      }
      return new Run(
          value(map, "id", String.class),
          value(map, "moleculeCount", Long.class),
          value(map, "clusterCount", Long.class),
          value(map, "skipped", Long.class),
          value(map, "coverage", Double.class),
          value(map, "ranIterations", Long.class),
          value(map, "didConverge", Boolean.class),
          value(map, "overruns", Long.class),
          value(map, "coverageFloor", Double.class),
          value(map, "ringMarks", Boolean.class));
    }

    private static <T> T value(Map<String, ?> map, String key, Class<T> type) {
      Object value = map.get(key) instanceof Integer small ? Long.valueOf(small) : map.get(key);
      if (!type.isInstance(value)) {
        throw new IllegalArgumentException(
            "The argument `run` needs `%s` as a %s, not %s."
                .formatted(key, type.getSimpleName(), value));
      }
      return type.cast(value);
    }
  }
}
