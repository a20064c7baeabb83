package org.struclus.procedures.read;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.chemistry.Molecule;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.store.Subgraph;

/** Reads a molecule from its atoms and bonds, under the names of a mapping. Safe on any thread. */
public final class StoredAtoms {
  private final SubgraphReader parts;
  private final Function<Subgraph, Molecule> structure;

  public StoredAtoms(SchemaMapping mapping) {
    parts = new SubgraphReader(mapping);
    structure = mapping.own() ? new ForeignAtoms(mapping, parts)::read : MoleculeReader::asStored;
  }

  /** Returns null if the node has no atoms, and throws IllegalArgumentException for bad ones. */
  public @Nullable Molecule read(Node molecule) {
    Subgraph atoms = parts.subgraph(molecule);
    return atoms.parts().isEmpty() ? null : structure.apply(atoms);
  }

  /** Returns whether a node's atoms and bonds are still as an import stored them. */
  public boolean areAsImported(Node molecule, long checksum) {
    return parts.hasChecksum(molecule, checksum);
  }

  /** Returns the nodes that may have a node as one of their atoms. */
  public List<Node> owners(Node atom) {
    return parts.owners(atom);
  }

  /** Returns an id or a dataset of any type as the text by which results name it. */
  public static String text(Object value) {
    return SubgraphReader.text(value);
  }
}
