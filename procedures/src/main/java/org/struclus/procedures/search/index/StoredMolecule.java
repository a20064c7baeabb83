package org.struclus.procedures.search.index;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.struclus.search.molecule.IndexedMolecule;

/**
 * A molecule as it was read from the store.
 *
 * @param structure parses it, or throws IllegalArgumentException with the reason why it cannot
 */
public record StoredMolecule(SearchEntry entry, Supplier<IndexedMolecule> structure) {
  /** Hands the molecule to the first consumer, or its problem to the second. */
  public void parse(Consumer<SearchedMolecule> readable, Consumer<SearchHit> unreadable) {
    IndexedMolecule molecule;
    try {
      molecule = structure.get();
    } catch (IllegalArgumentException problem) {
      unreadable.accept(new SearchHit(entry, 0, String.valueOf(problem.getMessage())));
      return;
    }
    readable.accept(new SearchedMolecule(entry, molecule));
  }
}
