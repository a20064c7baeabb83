package org.struclus.it.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.silent.Atom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smarts.SmartsPattern;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

/**
 * Compares what CDK reads from each molecule's SMILES with its stored atoms and bonds, and with the
 * representative that it is said to contain.
 */
record MoleculeCheck(CypherDatabase database, Set<String> datasetsWithoutAtoms) {
  private static final List<IBond.Order> ORDERS =
      List.of(IBond.Order.UNSET, IBond.Order.SINGLE, IBond.Order.DOUBLE, IBond.Order.TRIPLE);

  private static final String MOLECULES =
      """
      MATCH (m:Molecule)
      WITH m, [(m)-[:HAS_ATOM]->(a) | a] AS atoms
      WHERE atoms <> [] OR NOT m.dataset IN $withoutAtoms
      RETURN m.dataset + '/' + m.id AS id, m.smiles AS smiles,
        [a IN atoms | [elementId(a), a.element, a.charge, a.hydrogens]] AS atoms,
        [(m)-[:HAS_ATOM]->(a)-[r:BOND]->(b) | [elementId(a), elementId(b), r.order]] AS bonds
      """;

  private static final String MEMBERS =
      """
      MATCH (m:Molecule)-[fit:IN_CLUSTER]->(:Cluster)-[:HAS_REPRESENTATIVE {rank: fit.rank}]->(r)
      RETURN r.smarts AS smarts, collect(DISTINCT m.smiles) AS members
      """;

  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Map<String, Object> row :
        database.rows(MOLECULES, Map.of("withoutAtoms", List.copyOf(datasetsWithoutAtoms)))) {
      String expected = canonical(StoredFamilies.parse((String) row.get("smiles")));
      String stored = stored((List<?>) row.get("atoms"), (List<?>) row.get("bonds"));
      if (!stored.equals(expected)) {
        faults.add("not whole: %s has '%s' for %s".formatted(row.get("id"), stored, expected));
      }
    }
    faults.addAll(lacking(database.rows(MEMBERS), "in the wrong cluster"));
    return faults;
  }

  /** Takes rows of a {@code smarts} and the SMILES of {@code members} that should contain it. */
  static List<String> lacking(List<Map<String, Object>> rows, String fault) {
    List<String> faults = new ArrayList<>();
    for (Map<String, Object> row : rows) {
      SmartsPattern pattern = SmartsPattern.create((String) row.get("smarts"));
      for (Object smiles : (List<?>) row.get("members")) {
        IAtomContainer molecule = StoredFamilies.parse((String) smiles);
        if (((String) row.get("smarts")).contains("[#1]")) {
          AtomContainerManipulator.convertImplicitToExplicitHydrogens(molecule);
        }
        if (!pattern.matches(molecule)) {
          faults.add(fault + ": " + smiles + " lacks " + row.get("smarts"));
        }
      }
    }
    return faults;
  }

  private static String stored(List<?> atoms, List<?> bonds) {
    IAtomContainer molecule = SilentChemObjectBuilder.getInstance().newAtomContainer();
    Map<Object, Integer> positions = new HashMap<>();
    for (Object each : atoms) {
      List<?> fields = (List<?>) each;
      IAtom atom = new Atom((String) fields.get(1));
      atom.setFormalCharge(((Number) fields.get(2)).intValue());
      atom.setImplicitHydrogenCount(((Number) fields.get(3)).intValue());
      positions.put(fields.get(0), molecule.getAtomCount());
      molecule.addAtom(atom);
    }
    for (Object each : bonds) {
      List<?> fields = (List<?>) each;
      if (!positions.containsKey(fields.get(1))) {
        return "a bond that leaves the molecule";
      }
      molecule.addBond(
          positions.get(fields.get(0)),
          positions.get(fields.get(1)),
          ORDERS.get(((Number) fields.get(2)).intValue()));
    }
    return canonical(molecule);
  }

  // Aromatic, because two Kekulé forms of one molecule may differ.
  private static String canonical(IAtomContainer molecule) {
    Cycles.markRingAtomsAndBonds(molecule);
    Aromaticity.apply(Aromaticity.Model.Daylight, molecule);
    try {
      return new SmilesGenerator(SmiFlavor.Canonical | SmiFlavor.UseAromaticSymbols)
          .create(molecule);
    } catch (CDKException e) {
      throw new AssertionError(e);
    }
  }
}
