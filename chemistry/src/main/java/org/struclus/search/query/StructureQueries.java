package org.struclus.search.query;

import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.BondLabel;
import org.struclus.graph.LabelledGraph;
import org.struclus.search.molecule.AtomField;
import org.struclus.search.molecule.IndexedMolecule;

/** Makes queries of plain structures. */
final class StructureQueries {
  private StructureQueries() {}

  /**
   * Asks for a molecule's elements and bond labels, and for the charges and isotopes that it gives.
   * A dummy is any atom, and a bond without an order any bond.
   */
  static QueryGraph of(IndexedMolecule structure) {
    QueryGraph query = new QueryGraph();
    for (int v = 0; v < structure.atomCount(); v++) {
      int element = AtomField.ELEMENT.of(structure.atom(v));
      int charge = AtomField.CHARGE.of(structure.atom(v));
      AtomTest test = element == 0 ? AtomTest.ANY : AtomTest.of(AtomField.ELEMENT, element);
      test = charge == 0 ? test : test.and(AtomTest.of(AtomField.CHARGE, charge));
      int mass = element == 0 ? 0 : structure.isotope(v);
      query.addAtom(mass == 0 ? test : test.and(SmartsQueries.isotope(mass)), 0);
      for (int arc = structure.firstArc(v); arc < structure.endArc(v); arc++) {
        int label = IndexedMolecule.label(structure.kind(arc));
        if (structure.target(arc) < v) {
          int kinds = label == BondLabel.OTHER ? QueryGraph.ANY_BOND : QueryGraph.withLabel(label);
          query.bonds.add(new QueryGraph.Bond(structure.target(arc), v, kinds));
        }
      }
    }
    return query;
  }

  /**
   * Asks for what no preparation changes of a pattern: its heavy atoms and which are bonded. A
   * preparation moves hydrogens and double bonds, and takes atoms and bonds away, but adds none.
   */
  static QueryGraph skeleton(LabelledGraph pattern) {
    QueryGraph query = new QueryGraph();
    int[] atoms = new int[pattern.vertexCount()];
    for (int v = 0; v < atoms.length; v++) {
      atoms[v] = pattern.label(v) == IAtom.H ? -1 : query.atoms.size();
      if (atoms[v] < 0) {
        continue;
      }
      query.addAtom(AtomTest.of(AtomField.ELEMENT, pattern.label(v)), 0);
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        if (pattern.target(arc) < v && atoms[pattern.target(arc)] >= 0) {
          query.bonds.add(
              new QueryGraph.Bond(atoms[pattern.target(arc)], atoms[v], QueryGraph.ANY_BOND));
        }
      }
    }
    return query;
  }
}
