package org.struclus.records;

import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.files.PlainGraph;

/** What an id stands for, and all that a store must give back to tell a duplicate. */
public sealed interface RecordStructure {
  /** Tells whether the two differ only in how they are written. */
  boolean isSameAs(RecordStructure other);

  /** Returns a hash that tells isomers apart, and does not depend on how they are written. */
  long structureHash();

  /** A molecule. A stored SMILES may have been edited, and need not be valid. */
  record OfMolecule(String smiles) implements RecordStructure {
    @Override
    public boolean isSameAs(RecordStructure other) {
      try {
        return other instanceof OfMolecule that && Smiles.sameStructure(that.smiles, smiles);
      } catch (StructureException unreadable) {
        return false;
      }
    }

    @Override
    public long structureHash() {
      try {
        return Smiles.structureHash(smiles);
      } catch (StructureException unreadable) {
        return 0;
      }
    }
  }

  /** A plain graph. */
  record OfGraph(PlainGraph graph) implements RecordStructure {
    @Override
    public boolean isSameAs(RecordStructure other) {
      return other instanceof OfGraph that && graph.isIsomorphicTo(that.graph);
    }

    @Override
    public long structureHash() {
      return graph.structureHash();
    }
  }
}
