package org.struclus.procedures.search.index;

import java.util.Comparator;
import org.struclus.search.molecule.IndexedMolecule;

/** A molecule on its way into a block, or through a scan. */
public record SearchedMolecule(SearchEntry entry, IndexedMolecule molecule) {
  static final Comparator<SearchedMolecule> ORDER =
      Comparator.comparing(SearchedMolecule::entry, SearchEntry.ORDER);

  /** Estimates the heap that it will take in a block, with its screen and its fingerprint. */
  long bytes() {
    return entry.bytes() + 250 + 14L * molecule.atomCount();
  }
}
