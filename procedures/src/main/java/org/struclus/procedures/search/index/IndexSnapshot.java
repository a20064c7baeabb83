package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.search.index.IndexBlock;
import org.struclus.work.Workers;

/** The molecules of a scope at one time, in the order of results. It is immutable. */
public final class IndexSnapshot {
  static final IndexSnapshot EMPTY = new IndexSnapshot(List.of(), List.of(), Map.of());

  private final List<IndexSegment> segments;
  private final List<SearchHit> unreadable;
  private final Map<String, Integer> datasetSizes;
  private final long bytes;

  private IndexSnapshot(
      List<IndexSegment> segments, List<SearchHit> unreadable, Map<String, Integer> datasetSizes) {
    this.segments = segments;
    this.unreadable = unreadable;
    this.datasetSizes = datasetSizes;
    bytes =
        segments.stream().mapToLong(IndexSegment::bytes).sum()
            + unreadable.stream().mapToLong(IndexSnapshot::bytesOf).sum();
  }

  public List<? extends SearchedPart> parts() {
    return segments;
  }

  /** Returns the molecules that no part has. It takes null for any dataset, as does the next. */
  public List<SearchHit> unreadable(@Nullable String dataset) {
    return unreadable.isEmpty()
        ? unreadable
        : unreadable.stream().filter(problem -> problem.entry().isIn(dataset)).toList();
  }

  public boolean holds(@Nullable String dataset) {
    return dataset == null ? !datasetSizes.isEmpty() : datasetSizes.containsKey(dataset);
  }

  long bytes() {
    return bytes;
  }

  static long bytesOf(SearchHit problem) {
    return problem.entry().bytes() + String.valueOf(problem.problem()).length() + 64;
  }

  /** Passes on its nodes, and some that it no longer has. */
  void nodes(LongConsumer found) {
    segments.forEach(segment -> segment.nodes(found));
    unreadable.forEach(problem -> found.accept(problem.entry().node()));
  }

  /** Returns the entries of those of the nodes that it has. */
  Long2ObjectMap<SearchEntry> among(LongSet nodes) {
    Long2ObjectMap<SearchEntry> found = new Long2ObjectOpenHashMap<>();
    Consumer<SearchEntry> keep = entry -> found.put(entry.node(), entry);
    segments.forEach(segment -> segment.among(nodes, keep));
    unreadable.stream().map(SearchHit::entry).filter(it -> nodes.contains(it.node())).forEach(keep);
    return found;
  }

  /** Returns a snapshot that shares all the blocks which the changes leave alone. */
  IndexSnapshot with(IndexChanges changes, Workers workers) {
    LongSet removed = new LongOpenHashSet();
    changes.removed().forEach(entry -> removed.add(entry.node()));
    Map<String, Integer> sizes = new HashMap<>(datasetSizes);
    changes.removed().forEach(entry -> sizes.merge(entry.dataset(), -1, Integer::sum));
    changes.entered().forEach(entry -> sizes.merge(entry.dataset(), 1, Integer::sum));
    sizes.values().removeIf(size -> size == 0);
    List<Supplier<IndexSegment>> plan =
        plan(removed, changes.added().stream().sorted(SearchedMolecule.ORDER).toList());
    return new IndexSnapshot(
        workers.map(plan.size(), () -> plan, (all, index) -> all.get(index).get()),
        Stream.concat(
                unreadable.stream().filter(problem -> !removed.contains(problem.entry().node())),
                changes.unreadable().stream())
            .toList(),
        sizes);
  }

  // Neighbours that are both built again are cut anew as one, so that deleting leaves no crumbs.
  private List<Supplier<IndexSegment>> plan(LongSet removed, List<SearchedMolecule> added) {
    List<Supplier<IndexSegment>> plan = new ArrayList<>();
    List<SearchedMolecule> loose = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < segments.size(); i++) {
      IndexSegment segment = segments.get(i);
      int to = i + 1 == segments.size() ? added.size() : before(segments.get(i + 1), added, from);
      List<SearchedMolecule> gained = added.subList(from, to);
      from = to;
      LongSet lost = new LongOpenHashSet();
      segment.among(removed, entry -> lost.add(entry.node()));
      if (segment.hasRoomFor(lost.size() + gained.size())) {
        cut(loose, plan);
        plan.add(() -> segment.with(lost, gained));
      } else {
        segment.without(lost).forEach(loose::add);
        loose.addAll(gained);
      }
    }
    loose.addAll(added.subList(from, added.size()));
    cut(loose, plan);
    return plan;
  }

  private static int before(IndexSegment next, List<SearchedMolecule> sorted, int from) {
    SearchEntry start = next.start();
    int to = from;
    while (to < sorted.size() && SearchEntry.ORDER.compare(sorted.get(to).entry(), start) < 0) {
      to++;
    }
    return to;
  }

  private static void cut(List<SearchedMolecule> loose, List<Supplier<IndexSegment>> plan) {
    List<SearchedMolecule> sorted = loose.stream().sorted(SearchedMolecule.ORDER).toList();
    loose.clear();
    long size = sorted.size();
    long blocks = (size + IndexBlock.CAPACITY - 1) / IndexBlock.CAPACITY;
    for (int i = 0; i < blocks; i++) {
      List<SearchedMolecule> block =
          sorted.subList((int) (size * i / blocks), (int) (size * (i + 1) / blocks));
      plan.add(() -> IndexSegment.of(block));
    }
  }
}
