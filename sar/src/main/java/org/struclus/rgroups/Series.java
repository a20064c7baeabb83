package org.struclus.rgroups;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.rgroups.RGroupTable.Row;

/**
 * One table in the making. Its parents and their atoms are in an order that follows from structure
 * alone, so whoever takes the first of several equal choices is independent of the input's order.
 */
final class Series {
  private final Runnable cancellation;
  // For each member, its parent or the reason why it has none.
  private final List<Object> members = new ArrayList<>();
  private final List<DrawnParent> parents;
  private final IdentityHashMap<DrawnParent, Row> rows = new IdentityHashMap<>();
  private final Long2ObjectMap<String> texts = new Long2ObjectOpenHashMap<>();

  <T> Series(List<T> given, Function<T, DrawnParent> reader, Runnable cancellation) {
    this.cancellation = cancellation;
    Long2ObjectMap<DrawnParent> distinct = new Long2ObjectOpenHashMap<>();
    for (T member : given) {
      cancellation.run();
      try {
        DrawnParent parent = reader.apply(member);
        members.add(distinct.computeIfAbsent(parent.drawn().fingerprint(), (long key) -> parent));
      } catch (StructureException unreadable) {
        members.add(String.valueOf(unreadable.getMessage()));
      }
    }
    parents =
        distinct.long2ObjectEntrySet().stream()
            .sorted(Comparator.comparingLong(Long2ObjectMap.Entry::getLongKey))
            .map(Map.Entry::getValue)
            .toList();
  }

  /** Returns each parent once. Any head of the list is as good as a random sample. */
  List<DrawnParent> parents() {
    return parents;
  }

  void checkCancelled() {
    cancellation.run();
  }

  /** Returns a part's canonical SMILES. Most parts come up many times. */
  String smiles(StereoMolecule part) {
    return texts.computeIfAbsent(part.fingerprint(), (long key) -> part.smiles());
  }

  void put(DrawnParent parent, Row row) {
    rows.put(parent, row);
  }

  List<Row> rows(String withoutCore) {
    Row unmatched = new Row(null, Map.of(), withoutCore);
    return members.stream()
        .map(
            member ->
                member instanceof DrawnParent parent
                    ? rows.getOrDefault(parent, unmatched)
                    : new Row(null, Map.of(), member.toString()))
        .toList();
  }
}
