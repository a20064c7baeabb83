package org.struclus.chemistry.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IStereoElement;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * Puts a copy of a group in place of one atom, and keeps the stereo of both sides. The molecule's
 * bonds keep their positions.
 */
@SuppressWarnings("rawtypes")
final class Graft {
  /**
   * Where a bond of the replaced atom goes.
   *
   * @param atom the group's atom that gets it
   * @param leaving the neighbour whose place it takes, or null for a counted hydrogen
   */
  record Joint(IBond bond, IAtom atom, @Nullable IAtom leaving) {}

  private final IAtomContainer molecule;
  private final IAtom replaced;
  private final List<Joint> joints;
  private final Map<IChemObject, IChemObject> copies = new HashMap<>();

  private Graft(IAtomContainer molecule, IAtom replaced, List<Joint> joints) {
    this.molecule = molecule;
    this.replaced = replaced;
    this.joints = joints;
  }

  /** Leaves out the group's {@code leaving} atoms, and returns the copies of the others. */
  static List<IAtom> replace(
      IAtomContainer molecule,
      IAtom replaced,
      IAtomContainer group,
      Set<IAtom> leaving,
      List<Joint> joints) {
    Graft graft = new Graft(molecule, replaced, joints);
    List<IAtom> added = graft.copy(group, leaving);
    List<IStereoElement> stereo = graft.stereoOfMolecule();
    stereo.addAll(graft.stereoOf(group));
    joints.forEach(graft::move);
    molecule.setStereoElements(stereo);
    molecule.removeAtom(replaced);
    Molecule.checkSize(molecule.getAtomCount());
    return added;
  }

  private List<IAtom> copy(IAtomContainer group, Set<IAtom> leaving) {
    List<IAtom> added = new ArrayList<>();
    for (IAtom atom : group.atoms()) {
      if (!leaving.contains(atom)) {
        molecule.addAtom(duplicate(atom));
        added.add(molecule.getAtom(molecule.getAtomCount() - 1));
        copies.put(atom, added.get(added.size() - 1));
      }
    }
    for (IBond bond : group.bonds()) {
      if (copies.get(bond.getBegin()) instanceof IAtom from
          && copies.get(bond.getEnd()) instanceof IAtom to) {
        IBond copy = molecule.newBond(from, to, bond.getOrder());
        copy.setIsAromatic(bond.isAromatic());
        copy.addProperties(bond.getProperties());
        copies.put(bond, copy);
      }
    }
    return added;
  }

  private IAtom duplicate(IAtom atom) {
    try {
      IAtom copy = atom.clone();
      copy.setPoint2d(replaced.getPoint2d());
      copy.setPoint3d(replaced.getPoint3d());
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<IStereoElement> stereoOfMolecule() {
    List<IStereoElement> kept = new ArrayList<>();
    for (IStereoElement<?, ?> element : molecule.stereoElements()) {
      IChemObject focus = element.getFocus();
      if (focus instanceof IBond bond ? bond.contains(replaced) : focus.equals(replaced)) {
        continue;
      }
      if (element.getCarriers().contains(replaced)) {
        Joint joint =
            joints.stream()
                .filter(it -> it.bond.getOther(replaced).equals(focus))
                .findFirst()
                .orElse(joints.get(0));
        kept.add(mapped(element, Map.of(replaced, copyOf(joint.atom))));
      } else {
        kept.add(element);
      }
    }
    return kept;
  }

  private List<IStereoElement> stereoOf(IAtomContainer group) {
    Map<IChemObject, IChemObject> places = new HashMap<>(copies);
    for (Joint joint : joints) {
      if (joint.leaving != null) {
        places.put(joint.leaving, joint.bond.getOther(replaced));
        places.put(joint.atom.getBond(joint.leaving), joint.bond);
      }
    }
    List<IStereoElement> kept = new ArrayList<>();
    for (IStereoElement<?, ?> element : group.stereoElements()) {
      if (copies.containsKey(element.getFocus())) {
        kept.add(mapped(element, places));
      }
    }
    return kept;
  }

  private void move(Joint joint) {
    IAtom atom = copyOf(joint.atom);
    if (joint.leaving == null) {
      atom.setImplicitHydrogenCount(
          atom.getImplicitHydrogenCount() - CdkMolecules.order(joint.bond));
    }
    joint.bond.setAtom(atom, joint.bond.getBegin().equals(replaced) ? 0 : 1);
  }

  private IAtom copyOf(IAtom atom) {
    return (IAtom) Objects.requireNonNull(copies.get(atom));
  }

  private static IStereoElement mapped(
      IStereoElement<?, ?> element, Map<IChemObject, IChemObject> places) {
    IStereoElement<?, ?> copy = element.map(places);
    copy.setGroupInfo(element.getGroupInfo());
    return copy;
  }
}
