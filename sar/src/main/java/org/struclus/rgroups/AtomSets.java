package org.struclus.rgroups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.LabelledGraph;

/** Walks in a molecule's graph. */
final class AtomSets {
  private AtomSets() {}

  static BitSet of(int... atoms) {
    BitSet set = new BitSet();
    for (int atom : atoms) {
      set.set(atom);
    }
    return set;
  }

  /** Returns what can be reached from an atom without entering the barred ones, nearest first. */
  static int[] reach(LabelledGraph graph, int start, BitSet barred) {
    return walk(graph, start, (BitSet) barred.clone(), false);
  }

  /** Returns the atom with all that ring bonds join it to. */
  static BitSet ringSystem(LabelledGraph graph, int atom) {
    return of(walk(graph, atom, new BitSet(), true));
  }

  /** Returns the atoms with the ends of chains that multiple bonds join to them, such as =O. */
  static BitSet withOxo(LabelledGraph graph, BitSet atoms) {
    BitSet more = (BitSet) atoms.clone();
    for (int v = 0; v < graph.vertexCount(); v++) {
      int arc = graph.firstArc(v);
      if (graph.degree(v) == 1
          && graph.arcLabel(arc) > BondLabel.SINGLE
          && atoms.get(graph.target(arc))) {
        more.set(v);
      }
    }
    return more;
  }

  static boolean inRing(LabelledGraph graph, int atom) {
    for (int arc = graph.firstArc(atom); arc < graph.endArc(atom); arc++) {
      if (graph.hasRingMark(arc)) {
        return true;
      }
    }
    return false;
  }

  static LabelledGraph graph(LabelledGraph whole, BitSet atoms) {
    return StereoMolecule.induced(whole, atoms.stream().toArray());
  }

  private static int[] walk(LabelledGraph graph, int start, BitSet seen, boolean ringsOnly) {
    IntArrayList found = new IntArrayList();
    found.add(start);
    seen.set(start);
    for (int i = 0; i < found.size(); i++) {
      int v = found.getInt(i);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (!seen.get(graph.target(arc)) && (!ringsOnly || graph.hasRingMark(arc))) {
          seen.set(graph.target(arc));
          found.add(graph.target(arc));
        }
      }
    }
    return found.toIntArray();
  }
}
