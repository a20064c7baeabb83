package org.struclus.procedures.rgroups;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;
import org.struclus.rgroups.RGroupTable;

/**
 * What a cluster's R-group table is made from. It holds nothing of a transaction, so the table can
 * be made on any thread, where it holds up no writer.
 *
 * @param members in the order of their ids
 */
public record StoredSeries(
    int clusterId, List<Entry> members, List<Substructure> representatives, Preparer preparer) {
  /** A member, with either its SMILES or the reason why it has none. */
  public record Entry(
      String elementId, String id, @Nullable String smiles, @Nullable String problem) {}

  /** Returns a row for each member, by the user's core or else by the cluster's own. */
  public List<RGroupTable.Row> table(@Nullable String core, Runnable cancellation) {
    List<String> smiles = members.stream().map(Entry::smiles).filter(Objects::nonNull).toList();
    RGroupTable table =
        core == null
            ? RGroupTable.ofCluster(smiles, representatives, preparer, cancellation)
            : RGroupTable.ofCore(smiles, core, preparer, cancellation);
    Iterator<RGroupTable.Row> rows = table.rows().iterator();
    return members.stream()
        .map(
            it -> it.smiles == null ? new RGroupTable.Row(null, Map.of(), it.problem) : rows.next())
        .toList();
  }
}
