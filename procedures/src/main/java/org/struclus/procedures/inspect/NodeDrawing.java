package org.struclus.procedures.inspect;

import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Drawing;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;
import org.struclus.procedures.store.model.RepresentativeReader;
import org.struclus.procedures.store.model.StoredCore;

/** Draws a node of the stored model. */
public final class NodeDrawing {
  public static final String ALLOWED =
      "struclus.svg draws a SMILES, a :Molecule, a :Representative, a :Cluster or a :Core";

  private NodeDrawing() {}

  public static String of(Node node, Transaction transaction) {
    try {
      if (node.hasLabel(Labels.MOLECULE)) {
        return molecule(node);
      } else if (node.hasLabel(Labels.CLUSTER)) {
        Node first =
            RepresentativeReader.of(node).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it has no representative"));
        return Drawing.of(StoredCore.of(first, transaction).substructure());
      } else if (StoredCore.isOne(node)) {
        return Drawing.of(StoredCore.of(node, transaction).substructure());
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot draw " + describe(node) + ": " + e.getMessage() + ".");
    }
    throw new IllegalArgumentException(
        ALLOWED + ", not " + describe(node) + ". For a node of your own, pass its SMILES.");
  }

  /** Names a node in an error. */
  public static String describe(Node node) {
    StringBuilder text = new StringBuilder("the node (");
    node.getLabels().forEach(label -> text.append(':').append(label.name()));
    Object name = node.getProperty(Keys.ID, node.getProperty(Keys.NAME, node.getElementId()));
    return text.append(") '").append(name).append("'").toString();
  }

  // The SMILES comes first, since only it has stereo and isotopes.
  private static String molecule(Node node) {
    if (node.getProperty(Keys.SMILES, null) instanceof String smiles && !smiles.isBlank()) {
      return Drawing.of(smiles);
    }
    List<Node> atoms = NodeReads.children(node, Types.HAS_ATOM);
    if (atoms.isEmpty()) {
      throw new IllegalArgumentException("it has neither atoms nor a SMILES");
    }
    return Drawing.of(StoredStructure.molecule(Subgraph.of(atoms, Types.BOND)));
  }
}
