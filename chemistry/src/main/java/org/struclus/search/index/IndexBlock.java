package org.struclus.search.index;

import java.util.ArrayList;
import java.util.List;
import org.struclus.match.GraphIndex;
import org.struclus.match.Matcher;
import org.struclus.search.molecule.IndexedMolecule;

/**
 * Some molecules with their screens and fingerprints. It is immutable, and threads can share it.
 */
public final class IndexBlock {
  /** The most molecules of one block. */
  public static final int CAPACITY = 8192;

  // A bit for each of 1,024 paths and 512 molecules, and a rank for each path.
  private static final int SCREEN_BYTES = 1024 * (GraphIndex.CAPACITY / Byte.SIZE + 1) + 160;

  final List<GraphIndex> screens = new ArrayList<>();
  final FingerprintTable fingerprints;
  private final IndexedMolecule[] molecules;
  private final long bytes;

  public IndexBlock(List<IndexedMolecule> molecules) {
    if (molecules.size() > CAPACITY) {
      throw new IllegalArgumentException("a block holds at most " + CAPACITY + " molecules");
    }
    this.molecules = molecules.toArray(new IndexedMolecule[0]);
    Matcher matcher = new Matcher();
    for (int first = 0; first < molecules.size(); first += GraphIndex.CAPACITY) {
      List<IndexedMolecule> part =
          molecules.subList(first, Math.min(molecules.size(), first + GraphIndex.CAPACITY));
      screens.add(new GraphIndex(part.stream().map(IndexedMolecule::graph).toList(), matcher));
    }
    fingerprints = new FingerprintTable(molecules.stream().map(Fingerprint::of).toList());
    bytes =
        molecules.stream().mapToLong(it -> it.bytes() + 4).sum()
            + (long) SCREEN_BYTES * screens.size()
            + fingerprints.bytes();
  }

  public int size() {
    return molecules.length;
  }

  public IndexedMolecule molecule(int position) {
    return molecules[position];
  }

  /** Returns about how much heap it holds, its molecules included. */
  public long bytes() {
    return bytes;
  }
}
