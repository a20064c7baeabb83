package org.struclus.procedures.inspect;

import java.util.List;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Drawing;
import org.struclus.chemistry.Substructure;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.model.CorePatterns;
import org.struclus.procedures.store.model.RepresentativeReader;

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
        return representative(first, node, transaction);
      } else if (node.hasLabel(Labels.REPRESENTATIVE)) {
        Relationship has = node.getSingleRelationship(Types.HAS_REPRESENTATIVE, Direction.INCOMING);
        if (has == null) {
          throw new IllegalArgumentException("it belongs to no cluster");
        }
        return representative(node, has.getStartNode(), transaction);
      } else if (node.hasLabel(Labels.CORE)) {
        moleculesOf(clusteringOf(node, transaction));
        return Drawing.of(new Substructure(CorePatterns.read(node), true));
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot draw " + describe(node) + ": " + e.getMessage() + ".");
    }
    throw new IllegalArgumentException(
        ALLOWED + ", not " + describe(node) + ". For a node of your own, pass its SMILES.");
  }

  /** Names a node in an error. */
  static String describe(Node node) {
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

  private static String representative(Node node, Node cluster, Transaction transaction) {
    Node clustering = clusteringOf(cluster, transaction);
    return Drawing.of(
        new Substructure(
            RepresentativeReader.pattern(node, moleculesOf(clustering)),
            NodeReads.flag(clustering, Keys.RING_MARKS)));
  }

  private static Node clusteringOf(Node part, Transaction transaction) {
    return Catalog.find(transaction, NodeReads.required(part, Keys.CLUSTERING, String.class))
        .orElseThrow(() -> new IllegalArgumentException("its clustering is gone"));
  }

  /** Returns a clustering's labelling, or refuses one that cannot be drawn. */
  private static Labelling moleculesOf(Node clustering) {
    Labelling labelling = RepresentativeReader.labelling(clustering);
    if (!(labelling instanceof MoleculeLabelling)) {
      throw new IllegalArgumentException("its clustering is of plain graphs, not of molecules");
    }
    return labelling;
  }
}
