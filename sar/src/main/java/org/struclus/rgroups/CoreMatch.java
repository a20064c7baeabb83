package org.struclus.rgroups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.LabelledGraph;

/** One way in which a core lies in a member. The core's atoms are called positions. */
final class CoreMatch {
  final DrawnParent member;

  /** The member's atom at each position. */
  final int[] atoms;

  final List<Substituent> substituents;

  CoreMatch(DrawnParent member, int[] atoms, List<Substituent> substituents) {
    this.member = member;
    this.atoms = atoms;
    this.substituents = substituents;
  }

  /** Returns an atom's position, or -1 if it is outside the core. */
  int positionOf(int atom) {
    for (int position = 0; position < atoms.length; position++) {
      if (atoms[position] == atom) {
        return position;
      }
    }
    return -1;
  }

  /** Returns a new list of the substituents at a position, the largest first. */
  List<Substituent> at(int position) {
    List<Substituent> found = new ArrayList<>();
    for (Substituent group : substituents) {
      if (group.bearer() == atoms[position]) {
        found.add(group);
      }
    }
    return found;
  }

  int hydrogens(int position) {
    return member.drawn().atoms().get(atoms[position]).hydrogens();
  }

  /** Returns the core's graph, as this member has it. */
  LabelledGraph core() {
    return StereoMolecule.induced(member.compared(), atoms);
  }

  /** Returns which way a position turns, by its neighbours' positions and then its groups, or 0. */
  int sense(int position) {
    StereoMolecule.Centre centre = member.drawn().centreAt(atoms[position]);
    if (centre == null) {
      return 0;
    }
    IntArrayList ligands = new IntArrayList(atoms);
    at(position).forEach(group -> ligands.add(group.root()));
    return centre.sense(ligands::indexOf);
  }
}
