package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.longs.LongSets;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.index.SimilaritySearch;

/**
 * The molecules of one range of ids. It is immutable. A few changes are kept beside its block,
 * since building that again for each would take a search a thousand times as long.
 *
 * @param gone the nodes that no longer count in the main block
 * @param recent the molecules that came after it, if any
 */
record IndexSegment(EntryBlock main, LongSet gone, @Nullable EntryBlock recent)
    implements SearchedPart {
  private static final int MOST_CHANGES = 256;

  static IndexSegment of(List<SearchedMolecule> sorted) {
    return new IndexSegment(new EntryBlock(sorted), LongSets.EMPTY_SET, null);
  }

  /** Returns an entry that none of this segment precedes, and all of the earlier ones do. */
  SearchEntry start() {
    return recent == null
        ? main.first()
        : Collections.min(List.of(main.first(), recent.first()), SearchEntry.ORDER);
  }

  long bytes() {
    return main.bytes() + (recent == null ? 0 : recent.bytes());
  }

  void among(LongSet nodes, Consumer<SearchEntry> found) {
    main.among(
        nodes,
        entry -> {
          if (!gone.contains(entry.node())) {
            found.accept(entry);
          }
        });
    if (recent != null) {
      recent.among(nodes, found);
    }
  }

  /** Passes on its nodes, and some that it no longer has. */
  void nodes(LongConsumer found) {
    main.entries().mapToLong(SearchEntry::node).forEach(found);
    recentWithout(LongSets.EMPTY_SET).forEach(it -> found.accept(it.entry().node()));
  }

  boolean hasRoomFor(int changes) {
    int kept = gone.size() + (recent == null ? 0 : recent.size());
    return kept + changes <= Math.min(MOST_CHANGES, main.size() / 2);
  }

  /** Returns the segment with changes that it has room for. */
  IndexSegment with(LongSet removed, List<SearchedMolecule> added) {
    if (removed.isEmpty() && added.isEmpty()) {
      return this;
    }
    LongSet nowGone = new LongOpenHashSet(gone);
    main.among(removed, entry -> nowGone.add(entry.node()));
    List<SearchedMolecule> beside =
        Stream.concat(recentWithout(removed), added.stream())
            .sorted(SearchedMolecule.ORDER)
            .toList();
    return new IndexSegment(main, nowGone, beside.isEmpty() ? null : new EntryBlock(beside));
  }

  /** Returns its molecules but for some, in no order. */
  Stream<SearchedMolecule> without(LongSet removed) {
    return Stream.concat(
        main.molecules()
            .filter(
                it -> !gone.contains(it.entry().node()) && !removed.contains(it.entry().node())),
        recentWithout(removed));
  }

  @Override
  public List<SearchHit> containing(QuerySearch query, @Nullable String dataset, int limit) {
    List<SearchHit> hits = main.containing(query, dataset, gone, limit);
    if (recent != null
        && hits.addAll(recent.containing(query, dataset, LongSets.EMPTY_SET, limit))) {
      hits.sort(SearchHit.ORDER);
    }
    return hits;
  }

  @Override
  public List<SearchHit> offerTo(
      MostSimilar<SearchHit> best, SimilaritySearch query, @Nullable String dataset) {
    main.offerTo(best, query, dataset, gone);
    if (recent != null) {
      recent.offerTo(best, query, dataset, LongSets.EMPTY_SET);
    }
    return List.of();
  }

  private Stream<SearchedMolecule> recentWithout(LongSet removed) {
    return recent == null
        ? Stream.empty()
        : recent.molecules().filter(it -> !removed.contains(it.entry().node()));
  }
}
