package org.struclus.procedures.store.model;

import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.Substructure;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.catalog.Catalog;

/** The substructure of a :Representative or a :Core, with its clustering's view of molecules. */
public record StoredCore(Substructure substructure, Preparer preparation) {
  public static boolean isOne(Node node) {
    return node.hasLabel(Labels.REPRESENTATIVE) || node.hasLabel(Labels.CORE);
  }

  /** Reads a node, or throws IllegalArgumentException with the reason why it has no core. */
  public static StoredCore of(Node node, Transaction transaction) {
    boolean inTree = node.hasLabel(Labels.CORE);
    String name =
        NodeReads.required(inTree ? node : clusterOf(node), Keys.CLUSTERING, String.class);
    Node clustering =
        Catalog.find(transaction, name)
            .orElseThrow(() -> new IllegalArgumentException("its clustering is gone"));
    if (!(RepresentativeReader.labelling(clustering) instanceof MoleculeLabelling molecules)) {
      throw new IllegalArgumentException("its clustering is of plain graphs, not of molecules");
    }
    Substructure substructure =
        inTree
            ? new Substructure(CorePatterns.read(node), true)
            : new Substructure(
                RepresentativeReader.pattern(node, molecules),
                NodeReads.flag(clustering, Keys.RING_MARKS));
    return new StoredCore(substructure, molecules.preparation());
  }

  private static Node clusterOf(Node representative) {
    Relationship has =
        representative.getSingleRelationship(Types.HAS_REPRESENTATIVE, Direction.INCOMING);
    if (has == null) {
      throw new IllegalArgumentException("it belongs to no cluster");
    }
    return has.getStartNode();
  }
}
