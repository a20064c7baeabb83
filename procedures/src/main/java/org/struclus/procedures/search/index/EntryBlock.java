package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.search.Verdict;
import org.struclus.search.index.IndexBlock;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.index.SimilaritySearch;

/** A block of the index with the nodes of its molecules, in their order. It is immutable. */
final class EntryBlock {
  private final SearchEntry[] entries;
  private final Long2ObjectMap<SearchEntry> byNode;
  private final IndexBlock molecules;
  private final long bytes;

  /** Takes at least one molecule. */
  EntryBlock(List<SearchedMolecule> sorted) {
    entries = sorted.stream().map(SearchedMolecule::entry).toArray(SearchEntry[]::new);
    byNode = new Long2ObjectOpenHashMap<>(entries.length);
    Arrays.stream(entries).forEach(entry -> byNode.put(entry.node(), entry));
    molecules = new IndexBlock(sorted.stream().map(SearchedMolecule::molecule).toList());
    bytes = molecules.bytes() + Arrays.stream(entries).mapToLong(SearchEntry::bytes).sum();
  }

  int size() {
    return entries.length;
  }

  long bytes() {
    return bytes;
  }

  SearchEntry first() {
    return entries[0];
  }

  /** Passes on the entries of those of the nodes that it has. */
  void among(LongSet nodes, Consumer<SearchEntry> found) {
    if (nodes.size() < entries.length) {
      nodes.longStream().mapToObj(byNode::get).filter(Objects::nonNull).forEach(found);
    } else {
      entries().filter(entry -> nodes.contains(entry.node())).forEach(found);
    }
  }

  Stream<SearchEntry> entries() {
    return Arrays.stream(entries);
  }

  Stream<SearchedMolecule> molecules() {
    return IntStream.range(0, entries.length)
        .mapToObj(at -> new SearchedMolecule(entries[at], molecules.molecule(at)));
  }

  List<SearchHit> containing(QuerySearch query, @Nullable String dataset, LongSet gone, int limit) {
    List<SearchHit> hits = new ArrayList<>();
    int[] matches = {0};
    if (mayHold(dataset)) {
      query.in(
          molecules,
          (position, verdict) -> {
            if (isWanted(entries[position], dataset, gone)) {
              hits.add(SearchHit.of(entries[position], verdict));
              matches[0] += verdict == Verdict.MATCH ? 1 : 0;
            }
            return matches[0] < limit;
          });
    }
    return hits;
  }

  void offerTo(
      MostSimilar<SearchHit> best, SimilaritySearch query, @Nullable String dataset, LongSet gone) {
    if (mayHold(dataset)) {
      query.in(
          molecules,
          best,
          (position, similarity) ->
              isWanted(entries[position], dataset, gone)
                  ? new SearchHit(entries[position], similarity, null)
                  : null);
    }
  }

  private boolean mayHold(@Nullable String dataset) {
    return dataset == null
        || (first().dataset().compareTo(dataset) <= 0
            && dataset.compareTo(entries[entries.length - 1].dataset()) <= 0);
  }

  private static boolean isWanted(SearchEntry entry, @Nullable String dataset, LongSet gone) {
    return entry.isIn(dataset) && (gone.isEmpty() || !gone.contains(entry.node()));
  }
}
