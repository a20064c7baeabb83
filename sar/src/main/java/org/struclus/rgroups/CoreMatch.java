package org.struclus.rgroups;

import static org.struclus.chemistry.stereo.StereoMolecule.IMPLICIT;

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

  /** Returns a position's neighbours in the core by position, then its groups, then hydrogens. */
  IntArrayList ligands(int position, List<Substituent> groups) {
    IntArrayList ligands = new IntArrayList(4);
    for (int atom : atoms) {
      if (member.drawn().graph().arc(atoms[position], atom) >= 0) {
        ligands.add(atom);
      }
    }
    groups.forEach(group -> ligands.add(group.root()));
    for (int i = 0; i < hydrogens(position); i++) {
      ligands.add(IMPLICIT);
    }
    return ligands;
  }

  /** Returns which way a position's {@link #ligands} turn: 1, -1, or 0 without stereo. */
  int sense(int position, List<Substituent> groups) {
    StereoMolecule.Centre centre = member.drawn().centreAt(atoms[position]);
    return centre == null ? 0 : centre.sense(ligands(position, groups)::indexOf);
  }
}
