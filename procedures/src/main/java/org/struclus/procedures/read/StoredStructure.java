package org.struclus.procedures.read;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.PreparedMolecule;
import org.struclus.chemistry.Smiles;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.Subgraph;

/**
 * One node's graph as a clustering sees it, with the way back to what is stored.
 *
 * @param stored the atoms or vertices and their links; none for a molecule read from its SMILES
 * @param partOf gives a vertex's position among the stored parts, or -1 if it has no node
 * @param molecule null for a plain graph
 */
public record StoredStructure(
    LabelledGraph graph,
    Subgraph stored,
    IntUnaryOperator partOf,
    @Nullable Molecule molecule,
    @Nullable String smiles) {

  /** Reads a node, or throws IllegalArgumentException with the reason why it has no graph. */
  public static StoredStructure read(
      Node node, SchemaMapping mapping, Source source, Labelling labelling) {
    SubgraphReader parts = new SubgraphReader(mapping);
    if (!(labelling instanceof MoleculeLabelling molecules)) {
      LabelledGraph graph = new PlainGraphReader(mapping).read(node, (PlainLabelling) labelling);
      return new StoredStructure(graph, parts.subgraph(node), vertex -> vertex, null, null);
    }
    String smiles =
        node.getProperty(mapping.name(Term.SMILES), null) instanceof String text ? text : null;
    // Our own atoms agree with the SMILES. A user's may be what the run was told to avoid.
    Subgraph stored =
        source == Source.SMILES && mapping.own()
            ? new Subgraph(List.of(), List.of())
            : parts.subgraph(node);
    if (stored.parts().isEmpty()) {
      if (smiles == null) {
        throw new IllegalArgumentException("it has neither atoms nor a SMILES");
      }
      Molecule molecule = Smiles.parse(smiles);
      return new StoredStructure(
          molecules.preparation().graph(molecule), stored, vertex -> -1, molecule, smiles);
    }
    Molecule molecule =
        mapping.own()
            ? new ForeignAtoms(mapping, parts).read(stored)
            : MoleculeReader.asStored(stored);
    PreparedMolecule prepared = molecules.preparation().prepare(molecule);
    return new StoredStructure(prepared.graph(), stored, prepared::atomOf, molecule, smiles);
  }

  /** Reads a molecule from atoms that follow the stored model. */
  public static Molecule molecule(Subgraph atoms) {
    return MoleculeReader.asStored(atoms);
  }
}
