package org.struclus.procedures.search.index;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How the store differs from a snapshot. An edited molecule is removed and entered again. */
record IndexChanges(
    List<SearchEntry> removed, List<SearchedMolecule> added, List<SearchHit> unreadable) {

  IndexChanges() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  void addAll(IndexChanges more) {
    removed.addAll(more.removed);
    added.addAll(more.added);
    unreadable.addAll(more.unreadable);
  }

  boolean isEmpty() {
    return removed.isEmpty() && added.isEmpty() && unreadable.isEmpty();
  }

  Stream<SearchEntry> entered() {
    return Stream.concat(
        added.stream().map(SearchedMolecule::entry), unreadable.stream().map(SearchHit::entry));
  }

  /** Estimates the heap of what is entered. */
  long bytes() {
    return added.stream().mapToLong(SearchedMolecule::bytes).sum()
        + unreadable.stream().mapToLong(IndexSnapshot::bytesOf).sum();
  }
}
