package org.struclus.procedures.search;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.inspect.NodeDrawing;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.search.index.MoleculeLookup;
import org.struclus.procedures.search.index.SearchScope;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.search.MoleculeQuery;
import org.struclus.search.MoleculeQuery.Syntax;
import org.struclus.search.Verdict;
import org.struclus.search.molecule.IndexedMolecule;

/** Tests one molecule for a query, without the index. */
public final class Containment {
  private static final String ALLOWED = "struclus.contains searches a SMILES or a :Molecule";
  private static final MoleculeLookup STORED_MODEL =
      new MoleculeLookup(
          new SearchScope(new SchemaMapping(Schema.MOLECULE, false, Map.of()), Source.AUTO, null));

  private Containment() {}

  /** Returns null if the search gave up, or if a node cannot be read. */
  public static @Nullable Boolean test(
      Object subject, Object query, Caller caller, Transaction transaction) {
    MoleculeQuery compiled = QueryArgument.read(query, Syntax.AUTO, caller, transaction);
    IndexedMolecule molecule = read(subject);
    Verdict verdict =
        molecule == null ? Verdict.UNDECIDED : compiled.search(caller::checkCancelled).in(molecule);
    return verdict == Verdict.UNDECIDED ? null : Boolean.valueOf(verdict == Verdict.MATCH);
  }

  private static @Nullable IndexedMolecule read(Object subject) {
    if (subject instanceof String smiles) {
      return IndexedMolecule.of(smiles);
    }
    if (!(subject instanceof Node node)) {
      throw new IllegalArgumentException(ALLOWED + ", not " + QueryArgument.kindOf(subject) + ".");
    }
    if (!node.hasLabel(Labels.MOLECULE)) {
      throw new IllegalArgumentException(
          "%s, not %s. %s"
              .formatted(
                  ALLOWED,
                  NodeDrawing.describe(node),
                  node.hasLabel(Labels.GRAPH)
                      ? "Plain graphs have no chemistry."
                      : "For a node of your own, pass its SMILES."));
    }
    try {
      return STORED_MODEL.read(node).structure().get();
    } catch (IllegalArgumentException unreadable) {
      return null;
    }
  }
}
