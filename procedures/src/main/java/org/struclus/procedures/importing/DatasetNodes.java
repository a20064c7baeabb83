package org.struclus.procedures.importing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.chemistry.Molecule;
import org.struclus.files.PlainGraph;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.records.ParsedGraph;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordStore;
import org.struclus.records.RecordStructure;
import org.struclus.schema.AtomsChecksum;

/**
 * A dataset's molecules or plain graphs, as one transaction sees them.
 *
 * @param label that of the nodes that stand for records
 */
record DatasetNodes(Transaction transaction, Label label, String dataset, boolean withAtoms)
    implements RecordStore {

  @Override
  public @Nullable RecordStructure find(String id) {
    return node(id).map(this::structureOf).orElse(null);
  }

  // Another user may have deleted the molecule since it was found.
  @Override
  public Map<String, Object> properties(String id) {
    return node(id).map(Node::getAllProperties).orElse(Map.of());
  }

  @Override
  public void update(String id, Map<String, @Nullable Object> changes) {
    node(id).ifPresent(node -> changes.forEach((key, value) -> set(node, key, value)));
  }

  private static void set(Node node, String key, @Nullable Object value) {
    if (value == null) {
      node.removeProperty(key);
    } else {
      node.setProperty(key, value);
    }
  }

  private Optional<Node> node(String id) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(label, Keys.DATASET, dataset, Keys.ID, id)) {
      return nodes.hasNext() ? Optional.of(nodes.next()) : Optional.empty();
    }
  }

  @Override
  public void add(String id, ParsedRecord record) {
    Node node = transaction.createNode(label);
    node.setProperty(Keys.DATASET, dataset);
    node.setProperty(Keys.ID, id);
    record.properties().forEach(node::setProperty);
    if (record instanceof ParsedGraph plain) {
      addVertices(node, plain.graph());
    } else if (withAtoms) {
      addAtoms(node, ((ParsedMolecule) record).molecule());
    }
  }

  private void addAtoms(Node owner, Molecule molecule) {
    Node[] nodes = new Node[molecule.atoms().size()];
    for (int i = 0; i < nodes.length; i++) {
      Molecule.Atom atom = molecule.atoms().get(i);
      Node node =
          Labels.ofElement(atom.element())
              .map(element -> transaction.createNode(Labels.ATOM, element))
              .orElseGet(() -> transaction.createNode(Labels.ATOM));
      node.setProperty(Keys.NAME, atom.element());
      node.setProperty(Keys.ELEMENT, atom.element());
      node.setProperty(Keys.CHARGE, (long) atom.charge());
      node.setProperty(Keys.HYDROGENS, (long) atom.hydrogens());
      node.setProperty(Keys.AROMATIC, atom.aromatic());
      Relationship has = owner.createRelationshipTo(node, Types.HAS_ATOM);
      if (i == nodes.length - 1) {
        has.setProperty(Keys.CHECKSUM, AtomsChecksum.of(molecule));
      }
      nodes[i] = node;
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      Relationship stored = nodes[bond.from()].createRelationshipTo(nodes[bond.to()], Types.BOND);
      stored.setProperty(Keys.ORDER, (long) bond.order());
      stored.setProperty(Keys.AROMATIC, bond.aromatic());
    }
  }

  private void addVertices(Node owner, PlainGraph graph) {
    Node[] vertices = new Node[graph.vertices().size()];
    for (int v = 0; v < vertices.length; v++) {
      vertices[v] = transaction.createNode(Labels.VERTEX);
      vertices[v].setProperty(Keys.LABEL, graph.vertices().get(v));
      owner.createRelationshipTo(vertices[v], Types.HAS_VERTEX);
    }
    for (PlainGraph.Edge edge : graph.edges()) {
      vertices[edge.from()]
          .createRelationshipTo(vertices[edge.to()], Types.EDGE)
          .setProperty(Keys.LABEL, edge.label());
    }
  }

  private RecordStructure structureOf(Node stored) {
    if (label.name().equals(Labels.GRAPH.name())) {
      return new RecordStructure.OfGraph(graphOf(stored));
    }
    // A molecule without a SMILES keeps its id, and is the same as no other.
    return new RecordStructure.OfMolecule(
        stored.getProperty(Keys.SMILES, null) instanceof String smiles ? smiles : "");
  }

  private static PlainGraph graphOf(Node stored) {
    Map<Node, Integer> positions = new LinkedHashMap<>();
    for (Relationship has : stored.getRelationships(Direction.OUTGOING, Types.HAS_VERTEX)) {
      positions.putIfAbsent(has.getEndNode(), positions.size());
    }
    List<PlainGraph.Edge> edges = new ArrayList<>();
    positions.forEach(
        (vertex, from) -> {
          for (Relationship edge : vertex.getRelationships(Direction.OUTGOING, Types.EDGE)) {
            int to = positions.getOrDefault(edge.getEndNode(), -1);
            edges.add(new PlainGraph.Edge(from, to, labelOf(edge)));
          }
        });
    return new PlainGraph(positions.keySet().stream().map(DatasetNodes::labelOf).toList(), edges);
  }

  private static String labelOf(Entity entity) {
    return String.valueOf(entity.getProperty(Keys.LABEL, ""));
  }
}
