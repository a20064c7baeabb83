package org.struclus.it.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.InvalidSmilesException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;
import org.struclus.it.Harness;

/** Stores test data as docs/stored-model.md describes it, without the plugin's importer. */
public final class StoredFamilies {
  private static final Map<String, String> CORES =
      new TreeMap<>(
          Map.of(
              "penicillin", "CC1(C)SC2C(NC(=O)%s)C(=O)N2C1C(=O)O",
              "xanthine", "Cn1c(=O)c2c(ncn2%s)n(C)c1=O",
              "sulfonamide", "Nc1ccc(cc1)S(=O)(=O)Nc1ccc(%s)cc1",
              "steroid", "CC12CCC(=O)C=C1CCC1C2CCC2(C)C1CCC2%s"));
  private static final List<String> SIDE_CHAINS =
      List.of(
          "C", "CC", "CCC", "C(C)C", "CO", "CCO", "CN", "CCN", "CF", "CCl", "CBr", "CCF", "CCCl",
          "COC", "CSC", "CC#N", "CC=C", "C(F)F", "CNC", "CCS");
  private static final List<String> LONERS = List.of("[Xe]", "FB(F)F", "Cl[Si](Cl)(Cl)Cl");

  public static final long MOLECULES = (long) CORES.size() * SIDE_CHAINS.size() + LONERS.size();
  public static final long GRAPHS = 60;

  private StoredFamilies() {}

  /** Stores four families and a few loners, with atoms, SMILES and a {@code family} property. */
  public static void storeMolecules(String dataset) {
    try (Transaction transaction = Harness.database().beginTx()) {
      int id = 0;
      for (String chain : SIDE_CHAINS) {
        for (Map.Entry<String, String> core : CORES.entrySet()) {
          store(transaction, dataset, id++, core.getValue().replace("%s", chain))
              .setProperty("family", core.getKey());
        }
      }
      for (String loner : LONERS) {
        store(transaction, dataset, id++, loner);
      }
      transaction.commit();
    }
  }

  /** Returns the same molecules as CSV, with the columns smiles, id and family. */
  public static String table() {
    List<String> rows = new ArrayList<>(List.of("smiles,id,family"));
    for (String chain : SIDE_CHAINS) {
      CORES.forEach(
          (family, core) -> rows.add(core.replace("%s", chain) + "," + rows.size() + "," + family));
    }
    LONERS.forEach(loner -> rows.add(loner + "," + rows.size() + ","));
    return String.join("\n", rows) + "\n";
  }

  /** Stores three kinds of path: eight vertices that tell the kind, and two that vary. */
  public static void storeGraphs(String dataset) {
    Harness.rows(
        """
        UNWIND range(0, $count - 1) AS i
        WITH i, ['red', 'green', 'blue'][i % 3] AS kind
        CREATE (g:Graph {dataset: $dataset, id: toString(i), family: kind})
        WITH i, kind, g UNWIND range(0, 9) AS j
        CREATE (g)-[:HAS_VERTEX]->(v:Vertex {label: CASE WHEN j < 8 THEN kind + j % 3 ELSE i % (j - 3) END})
        WITH g, collect(v) AS path UNWIND range(1, 9) AS j
        WITH path[j - 1] AS a, path[j] AS b, j
        CREATE (a)-[:EDGE {label: CASE WHEN j % 2 = 0 THEN 'even' END}]->(b)
        """,
        Map.of("dataset", dataset, "count", GRAPHS));
  }

  public static IAtomContainer parse(String smiles) {
    try {
      return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    } catch (InvalidSmilesException e) {
      throw new AssertionError(e);
    }
  }

  private static Node store(Transaction transaction, String dataset, int id, String smiles) {
    Node molecule = transaction.createNode(Label.label("Molecule"));
    Map.of("dataset", dataset, "id", "" + id, "name", "compound " + id, "smiles", smiles)
        .forEach(molecule::setProperty);
    IAtomContainer structure = parse(smiles);
    Cycles.markRingAtomsAndBonds(structure);
    Aromaticity.apply(Aromaticity.Model.Daylight, structure);
    List<Node> atoms = new ArrayList<>();
    for (IAtom atom : structure.atoms()) {
      Node node = transaction.createNode(Label.label("Atom"));
      node.setProperty("element", atom.getSymbol());
      node.setProperty("charge", atom.getFormalCharge());
      node.setProperty("hydrogens", atom.getImplicitHydrogenCount());
      node.setProperty("aromatic", atom.isAromatic());
      molecule.createRelationshipTo(node, RelationshipType.withName("HAS_ATOM"));
      atoms.add(node);
    }
    for (IBond bond : structure.bonds()) {
      Relationship stored =
          atoms
              .get(bond.getBegin().getIndex())
              .createRelationshipTo(
                  atoms.get(bond.getEnd().getIndex()), RelationshipType.withName("BOND"));
      stored.setProperty("order", bond.getOrder().numeric());
      stored.setProperty("aromatic", bond.isAromatic());
    }
    return molecule;
  }
}
