package org.struclus.rgroups;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.stereo.AromaticCuts;
import org.struclus.chemistry.stereo.MoleculePart;
import org.struclus.chemistry.stereo.MoleculePart.Point;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;

/**
 * What hangs on one bond that leaves a member's core. A bridge is a substituent at each end.
 *
 * @param bearer the member's atom in the core
 * @param root the atom at the bond's other end
 * @param smiles the group, with this bond as point 1 and any other as point 2
 * @param head a hash of the bond and the root, equal for groups that begin alike
 */
record Substituent(
    int bearer, int root, BitSet atoms, boolean bridge, String smiles, long head, long formula) {
  private static final Comparator<Substituent> LARGEST_FIRST =
      Comparator.comparingInt((Substituent group) -> -group.atoms.cardinality())
          .thenComparing(Substituent::smiles);

  /** Returns the substituents of the given atoms, the largest first. */
  static List<Substituent> around(DrawnParent member, BitSet core, Series series) {
    StereoMolecule molecule = AromaticCuts.around(member.drawn(), core);
    LabelledGraph graph = molecule.graph();
    List<Substituent> groups = new ArrayList<>();
    for (int v = core.nextSetBit(0); v >= 0; v = core.nextSetBit(v + 1)) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int root = graph.target(arc);
        if (!core.get(root)) {
          int[] atoms = AtomSets.reach(graph, root, core);
          List<Point> points = new ArrayList<>(1);
          long formula = 0;
          for (int atom : atoms) {
            formula += Hashing.mix(graph.label(atom));
            for (int back = graph.firstArc(atom); back < graph.endArc(atom); back++) {
              int end = graph.target(back);
              if (core.get(end)) {
                points.add(new Point(atom, end, atom == root && end == v ? 1 : 2));
              }
            }
          }
          String smiles = series.smiles(MoleculePart.of(molecule, atoms, points));
          long head = head(member.compared(), v, root);
          groups.add(
              new Substituent(
                  v, root, AtomSets.of(atoms), points.size() > 1, smiles, head, formula));
        }
      }
    }
    groups.sort(LARGEST_FIRST);
    return groups;
  }

  // A methyl group begins as an ethyl group does, but an isopropyl or an acetyl group does not.
  private static long head(LabelledGraph graph, int bearer, int root) {
    int bond = graph.arc(bearer, root);
    boolean ring = AtomSets.inRing(graph, root);
    int unsaturation = 0;
    for (int arc = graph.firstArc(root); arc < graph.endArc(root); arc++) {
      unsaturation += graph.arcLabel(arc) - BondLabel.SINGLE;
    }
    long shape = ring ? 0 : Math.max(2, graph.degree(root));
    return Hashing.mix(
        Hashing.mix(bond < 0 ? -1 : graph.arcKind(bond), graph.label(root)),
        Hashing.mix(shape, unsaturation));
  }
}
