package org.struclus.search.query;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.search.molecule.AtomField;
import org.struclus.search.molecule.IndexedMolecule;

/** The atoms and bonds of a query while it is compiled. */
final class QueryGraph {
  static final int ANY_BOND = kinds(kind -> true);
  static final int RING_BOND = kinds(kind -> (kind & IndexedMolecule.IN_RING) != 0);
  static final int AROMATIC_BOND = kinds(kind -> (kind & IndexedMolecule.AROMATIC) != 0);

  // By bond label, the kinds that have it.
  private static final int[] LABELLED = {
    labelled(0), labelled(1), labelled(2), labelled(3), labelled(4)
  };

  /** A bond, with a bit for each kind that it accepts. */
  record Bond(int from, int to, int kinds) {}

  final List<AtomTest> atoms = new ArrayList<>();
  final List<Bond> bonds = new ArrayList<>();

  /** For each atom, the number of the group in brackets that it stands in, or 0. */
  final IntArrayList groups = new IntArrayList();

  static int withLabel(int label) {
    return LABELLED[label];
  }

  void addAtom(AtomTest test, int group) {
    atoms.add(test);
    groups.add(group);
  }

  /** Returns the elements and bond labels that every match has, for the screen. */
  LabelledGraph certainPart() {
    GraphBuilder part = LabelledGraph.builder();
    int[] vertices = new int[atoms.size()];
    for (int v = 0; v < vertices.length; v++) {
      int element = atoms.get(v).certain(AtomField.ELEMENT);
      vertices[v] = element < 0 ? -1 : part.addVertex(element);
    }
    for (Bond bond : bonds) {
      int kinds =
          isAliphatic(bond.from) || isAliphatic(bond.to) ? bond.kinds & ~AROMATIC_BOND : bond.kinds;
      for (int label = 0; label < LABELLED.length; label++) {
        if (kinds != 0
            && (kinds & ~LABELLED[label]) == 0
            && Math.min(vertices[bond.from], vertices[bond.to]) >= 0) {
          part.addEdge(vertices[bond.from], vertices[bond.to], label);
        }
      }
    }
    return part.build();
  }

  private boolean isAliphatic(int atom) {
    return atoms.get(atom).certain(AtomField.AROMATIC) == 0;
  }

  private static int labelled(int label) {
    return kinds(kind -> IndexedMolecule.label(kind) == label);
  }

  private static int kinds(IntPredicate accepted) {
    int kinds = 0;
    for (int kind = 0; kind < IndexedMolecule.KINDS; kind++) {
      kinds |= accepted.test(kind) ? 1 << kind : 0;
    }
    return kinds;
  }
}
