package org.struclus.procedures.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.search.index.MoleculeLookup;
import org.struclus.procedures.search.index.SearchEntry;
import org.struclus.procedures.search.index.SearchHit;
import org.struclus.procedures.search.index.SearchedMolecule;
import org.struclus.procedures.search.index.SearchedPart;
import org.struclus.procedures.search.index.StoredMolecule;
import org.struclus.procedures.store.Batches;
import org.struclus.search.Verdict;
import org.struclus.search.index.MostSimilar;
import org.struclus.search.index.QuerySearch;
import org.struclus.search.index.SimilaritySearch;

/**
 * The molecules straight from the store and with the caller's rights, for when the index does not
 * fit. It first lists their ids, as many as there is room for at a time, so that its results have
 * the index's order and a limit still ends the work.
 */
final class StoreScan implements Iterator<SearchedPart> {
  private static final int PART = 250;
  private static final long BYTES_PER_ID = 128;
  // So few ids are listed even if the budget has no room at all.
  private static final int FEWEST_IDS = 8_192;

  private final MoleculeLookup lookup;
  private final Batches batches;
  private int pageSize = FEWEST_IDS;
  private List<SearchEntry> page = List.of();
  private int next;
  private boolean lastPage;

  StoreScan(MoleculeLookup lookup, Batches batches) {
    this.lookup = lookup;
    this.batches = batches;
  }

  @Override
  public boolean hasNext() {
    if (next == page.size() && !lastPage) {
      SearchEntry after = page.isEmpty() ? null : page.get(next - 1);
      page = List.of();
      next = 0;
      batches.job().progress().phase("listing molecules");
      page = batches.read(transaction -> list(transaction, after));
      batches.job().progress().phase("searching without an index", page.size());
    }
    return next < page.size();
  }

  @Override
  public SearchedPart next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int from = next;
    next = Math.min(page.size(), from + PART);
    return new ScannedPart(
        page.subList(from, next).stream().mapToLong(SearchEntry::node).toArray());
  }

  private List<SearchEntry> list(Transaction transaction, @Nullable SearchEntry after) {
    Queue<SearchEntry> lastFirst = new PriorityQueue<>(SearchEntry.ORDER.reversed());
    lastPage = true;
    try (ResourceIterator<Node> nodes = lookup.findAll(transaction)) {
      while (nodes.hasNext()) {
        batches.checkCancelled();
        SearchEntry key = lookup.key(nodes.next());
        if (key != null && (after == null || SearchEntry.ORDER.compare(after, key) < 0)) {
          lastFirst.add(key);
          // Once an id has been left for the next page, no later one may stay on this.
          if (lastFirst.size() > pageSize && !(lastPage && growPage())) {
            lastFirst.remove();
            lastPage = false;
          }
        }
      }
    }
    return lastFirst.stream().sorted(SearchEntry.ORDER).toList();
  }

  private boolean growPage() {
    try {
      Need need = new Need(2 * BYTES_PER_ID * pageSize, "Listing the molecules", "search fewer");
      batches.job().memory().atLeast(need);
      pageSize *= 2;
      return true;
    } catch (IllegalStateException refused) {
      return false;
    }
  }

  private final class ScannedPart implements SearchedPart {
    private final long[] nodes;

    ScannedPart(long[] nodes) {
      this.nodes = nodes;
    }

    @Override
    public List<SearchHit> containing(QuerySearch query, @Nullable String dataset, int limit) {
      List<SearchHit> hits = new ArrayList<>();
      read(
          parsed -> {
            Verdict verdict = query.in(parsed.molecule());
            if (verdict != Verdict.NO_MATCH) {
              hits.add(SearchHit.of(parsed.entry(), verdict));
            }
          },
          hits);
      return hits;
    }

    @Override
    public List<SearchHit> offerTo(
        MostSimilar<SearchHit> best, SimilaritySearch query, @Nullable String dataset) {
      List<SearchHit> problems = new ArrayList<>();
      read(it -> best.offer(new SearchHit(it.entry(), query.to(it.molecule()), null)), problems);
      return problems;
    }

    private void read(Consumer<SearchedMolecule> readable, List<SearchHit> problems) {
      batches.read(
          transaction -> {
            for (long node : nodes) {
              batches.checkCancelled();
              StoredMolecule stored = lookup.read(transaction, node);
              if (stored != null) {
                stored.parse(readable, problems::add);
              }
            }
            return problems;
          });
      batches.job().progress().advance(nodes.length);
    }
  }
}
