package org.struclus.procedures.search.index;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;
import org.struclus.chemistry.StructureException;
import org.struclus.graph.Hashing;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.read.StoredAtoms;
import org.struclus.schema.AtomsChecksum;
import org.struclus.schema.RecordIds;
import org.struclus.search.molecule.IndexedMolecule;

/** Finds and reads the molecules of a scope by their internal ids. Safe on any thread. */
public final class MoleculeLookup {
  private final SearchScope scope;
  private final Label label;
  private final String datasetKey;
  private final String idKey;
  private final String smilesKey;
  private final StoredAtoms atoms;

  public MoleculeLookup(SearchScope scope) {
    this.scope = scope;
    SchemaMapping mapping = scope.mapping();
    label = Label.label(mapping.name(Term.NODE_LABEL));
    datasetKey = mapping.name(Term.DATASET);
    idKey = mapping.name(Term.ID);
    smilesKey = mapping.name(Term.SMILES);
    atoms = new StoredAtoms(mapping);
  }

  /** Returns a node without looking whether it exists. */
  public static Node node(Transaction transaction, long id) {
    return ((InternalTransaction) transaction).newNodeEntity(id);
  }

  // An element id would take ten times the heap, and a commit's changes do not name them.
  @SuppressWarnings("removal")
  static long idOf(Node node) {
    return node.getId();
  }

  public ResourceIterator<Node> findAll(Transaction transaction) {
    return scope.dataset() == null
        ? transaction.findNodes(label)
        : transaction.findNodes(label, datasetKey, scope.dataset());
  }

  /** Returns a node's place in the order of results, or null if it was deleted just now. */
  public @Nullable SearchEntry key(Node node) {
    try {
      return entry(node, 0);
    } catch (NotFoundException deleted) {
      return null;
    }
  }

  /** Returns null unless the transaction sees a molecule of the scope there. */
  public @Nullable StoredMolecule read(Transaction transaction, long id) {
    Node node = node(transaction, id);
    try {
      return isInScope(node) ? read(node) : null;
    } catch (NotFoundException deleted) {
      return null;
    }
  }

  /**
   * Reads a node. If its atoms and its SMILES disagree, the one that was edited counts, and in
   * doubt the atoms, as in a clustering.
   */
  public StoredMolecule read(Node node) {
    try {
      String smiles = scope.source() == Source.ATOMS ? null : smiles(node);
      Molecule molecule = scope.source() == Source.SMILES ? null : atoms.read(node);
      if (molecule != null && (smiles == null || !yieldsTo(smiles, molecule, node))) {
        return new StoredMolecule(
            entry(node, digest(molecule)), () -> IndexedMolecule.of(molecule));
      }
      if (smiles == null) {
        throw new IllegalArgumentException(missing());
      }
      return new StoredMolecule(entry(node, digest(smiles)), () -> IndexedMolecule.of(smiles));
    } catch (IllegalArgumentException unreadable) {
      return new StoredMolecule(
          entry(node, ~digest(String.valueOf(unreadable.getMessage()))),
          () -> {
            throw unreadable;
          });
    }
  }

  /** Passes on the node if it is a molecule of the scope, and those that have it as an atom. */
  void moleculesAt(Transaction transaction, long id, LongConsumer molecules) {
    Node node = node(transaction, id);
    try {
      if (isInScope(node)) {
        molecules.accept(id);
      }
      if (scope.source() != Source.SMILES) {
        atoms.owners(node).stream()
            .filter(this::isInScope)
            .forEach(owner -> molecules.accept(idOf(owner)));
      }
    } catch (NotFoundException deleted) {
      // Deleting an atom touches its molecule too.
    }
  }

  // Where the two agree the SMILES counts, since only it has isotopes.
  private boolean yieldsTo(String smiles, Molecule molecule, Node node) {
    long checksum = AtomsChecksum.of(molecule);
    try {
      return atoms.areAsImported(node, checksum)
          || checksum == AtomsChecksum.of(Smiles.parse(smiles));
    } catch (StructureException unreadable) {
      return false;
    }
  }

  private boolean isInScope(Node node) {
    String dataset = scope.dataset();
    return node.hasLabel(label)
        && (dataset == null || dataset.equals(node.getProperty(datasetKey, null)));
  }

  private SearchEntry entry(Node node, long digest) {
    // Only a string is ever selected by `dataset`, and its molecules share one copy of it.
    String dataset = node.getProperty(datasetKey, null) instanceof String name ? name.intern() : "";
    Object id = node.getProperty(idKey, null);
    return new SearchEntry(
        idOf(node), dataset, id == null ? node.getElementId() : StoredAtoms.text(id), digest);
  }

  private @Nullable String smiles(Node node) {
    return node.getProperty(smilesKey, null) instanceof String text && !text.isBlank()
        ? text
        : null;
  }

  private String missing() {
    return switch (scope.source()) {
      case AUTO -> "it has neither atoms nor a SMILES";
      case ATOMS -> "it has no atoms; source: 'auto' would use its SMILES";
      case SMILES -> "it has no SMILES; source: 'auto' would use its atoms";
    };
  }

  private static long digest(String text) {
    return RecordIds.hashOf(text);
  }

  private static long digest(Molecule molecule) {
    long digest = molecule.atoms().size();
    for (Molecule.Atom atom : molecule.atoms()) {
      digest = Hashing.mix(Hashing.mix(digest, atom.atomicNumber()), atom.charge());
      digest = Hashing.mix(digest, 2L * atom.hydrogens() + (atom.aromatic() ? 1 : 0));
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      digest = Hashing.mix(Hashing.mix(digest, bond.from()), bond.to());
      digest = Hashing.mix(digest, 2L * bond.order() + (bond.aromatic() ? 1 : 0));
    }
    return digest;
  }
}
