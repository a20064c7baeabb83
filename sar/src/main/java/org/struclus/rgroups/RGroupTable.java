package org.struclus.rgroups;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.CoreQuery;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;

/**
 * The members of a series, each as a core and the groups on it.
 *
 * <pre>{@code
 * RGroupTable table = RGroupTable.ofCore(
 *     List.of("Clc1ccncc1", "COc1ccncc1"), "c1ccncc1", Standardization.DEFAULT, () -> {});
 * table.rows().get(1).groups(); // {R1=CO[*:1]}
 * }</pre>
 *
 * <p>A row's core and groups, joined, are the member's parent as it is drawn. So members whose
 * cores differ in charge, tautomer or stereo have different cores, with the same numbers. Equal
 * cores and equal groups are equal strings, and no row depends on the members' order or spelling. A
 * table is made on the calling thread.
 */
public final class RGroupTable {
  /**
   * One member.
   *
   * @param core a SMILES with attachment points such as {@code [*:1]}, or null if there is a
   *     problem
   * @param groups a SMILES for each of the core's points, in the order R1, R2 and so on. A group
   *     that bridges two points stands under both
   * @param problem why the member has no core, or null
   */
  public record Row(@Nullable String core, Map<String, String> groups, @Nullable String problem) {
    public Row {
      groups = Collections.unmodifiableMap(new LinkedHashMap<>(groups));
    }
  }

  private final List<Row> rows;

  private RGroupTable(List<Row> rows) {
    this.rows = rows;
  }

  /**
   * Makes a cluster's table, with cores that start from its representatives.
   *
   * @param members their SMILES. One that cannot be read gets a row with a problem
   * @param preparer the one that the cluster was made with
   * @param cancellation called often; it stops the work by throwing
   */
  public static RGroupTable ofCluster(
      List<String> members,
      List<Substructure> representatives,
      Preparer preparer,
      Runnable cancellation) {
    return ofCluster(
        members, smiles -> DrawnParent.of(smiles, preparer), representatives, cancellation);
  }

  /** Does the same for members of which the caller knows a quicker way to their parents. */
  @Internal
  public static <T> RGroupTable ofCluster(
      List<T> members,
      Function<T, DrawnParent> parentOf,
      List<Substructure> representatives,
      Runnable cancellation) {
    Series series = new Series(members, parentOf, cancellation);
    new ClusterCores(series, representatives).decompose();
    return new RGroupTable(series.rows("it contains none of the cluster's representatives"));
  }

  /**
   * Makes the table for a given core. Each of its attachment points becomes a column, under its own
   * number if it has one, and so does any other position that varies.
   *
   * @param core a SMILES or a SMARTS
   * @throws IllegalArgumentException if the core cannot be used, whatever the members
   */
  public static RGroupTable ofCore(
      List<String> members, String core, Preparer preparer, Runnable cancellation) {
    CoreQuery query = new CoreQuery(core, preparer);
    Series series = new Series(members, smiles -> DrawnParent.of(smiles, preparer), cancellation);
    GivenCore.decompose(series, query);
    return new RGroupTable(series.rows("it does not contain the core"));
  }

  /** Returns a row for each member, in the order in which they were given. */
  public List<Row> rows() {
    return rows;
  }
}
