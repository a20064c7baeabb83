package org.struclus.chemistry.read;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.openscience.cdk.config.Elements;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.struclus.chemistry.read.formula.LabelReading;

/** Replaces a molecule's labelled atoms by the groups that they stand for. */
final class LabelExpansion {
  private static final Pattern NUMBERED_ATOM = Pattern.compile("[CNOS]\\d+.?");

  private final IAtomContainer molecule;
  private final Set<IAtom> undrawn = new HashSet<>();
  private boolean expanded;

  /** Takes the labels by their atoms' positions. */
  LabelExpansion(IAtomContainer molecule, Map<Integer, AtomLabel> labels) {
    this.molecule = molecule;
    List<IAtom> atoms = labels.keySet().stream().map(molecule::getAtom).toList();
    boolean numbered =
        labels.values().stream()
            .anyMatch(it -> !it.text().equals("N3") && NUMBERED_ATOM.matcher(it.text()).matches());
    int next = 0;
    for (AtomLabel label : labels.values()) {
      expand(atoms.get(next++), label, numbered);
    }
  }

  boolean changedAtoms() {
    return expanded;
  }

  /** Tells an atom of a group of several, whose coordinates say nothing about its stereo. */
  boolean isUndrawn(IAtom atom) {
    return undrawn.contains(atom);
  }

  private void expand(IAtom atom, AtomLabel label, boolean numbered) {
    if (label.kind() == AtomLabel.Kind.ELEMENT_OR_GROUP && !isBoundLikeAGroup(atom, label)) {
      return;
    }
    String text = LabelReading.plain(label.text());
    if (atom instanceof IPseudoAtom dummy && isRingLigand(text, atom)) {
      dummy.setLabel(label.text());
      return;
    }
    if (atom.getMassNumber() != null && text.startsWith(atom.getMassNumber().toString())) {
      text = text.substring(atom.getMassNumber().toString().length());
    }
    if (label.kind() == AtomLabel.Kind.ELEMENT_OR_GROUP && text.equals("Ar")) {
      replaceByDummy(atom, text);
      return;
    }
    boolean caption = label.kind() == AtomLabel.Kind.ALIAS && isCaption(text, atom);
    if (caption && !mayBeAGroupToo(text, atom, numbered)) {
      return;
    }
    IAtomContainer group = new LabelReading(atom, label.text()).group(withCharge(text, atom));
    if (group != null) {
      graft(atom, group);
    } else if (label.kind() == AtomLabel.Kind.ALIAS && !caption) {
      throw LabelReading.refusal(
          label.text(),
          "is not a known abbreviation, or does not fit the atom's %d bond%s"
              .formatted(atom.getBondCount(), atom.getBondCount() == 1 ? "" : "s"));
    }
  }

  private void graft(IAtom atom, IAtomContainer group) {
    List<Graft.Joint> joints = new ArrayList<>();
    Set<IAtom> farEnds = new HashSet<>();
    for (IAtom end : group.atoms()) {
      if (end.getMapIdx() > 0) {
        farEnds.add(end);
        IAtom holder = group.getConnectedAtomsList(end).get(0);
        // A template names its attachment points by these ids.
        holder.setID(atom.getID());
        joints.add(new Graft.Joint(molecule.getBond(end.getMapIdx() - 1), holder, end));
      }
    }
    if (atom.getMassNumber() != null && !joints.isEmpty()) {
      joints.get(0).atom().setMassNumber(atom.getMassNumber());
    }
    List<IAtom> added = Graft.replace(molecule, atom, group, farEnds, joints);
    if (added.size() > 1) {
      undrawn.addAll(added);
    }
    expanded = true;
  }

  private void replaceByDummy(IAtom atom, String name) {
    IPseudoAtom dummy = molecule.getBuilder().newInstance(IPseudoAtom.class, name);
    dummy.setAtomicNumber(IAtom.Wildcard);
    dummy.setImplicitHydrogenCount(0);
    dummy.setID(atom.getID());
    dummy.setPoint2d(atom.getPoint2d());
    dummy.setPoint3d(atom.getPoint3d());
    molecule.setAtom(atom.getIndex(), dummy);
    expanded = true;
  }

  // Ac on oxygen is acetyl, but actinium in a salt. CO in capitals is cobalt unless it is on
  // carbon.
  private boolean isBoundLikeAGroup(IAtom atom, AtomLabel label) {
    boolean carbonyl = label.text().equals("CO");
    return charge(atom) == 0
        && atom.getMassNumber() == null
        && molecule.getConnectedAtomsList(atom).stream()
            .anyMatch(
                next ->
                    carbonyl
                        ? element(next) == IAtom.C
                        : !Elements.isMetal(element(next)) && !isHalogen(element(next)));
  }

  // Ferrocene is drawn with dummies named CH, because no valence fits them. No atom is missing.
  private boolean isRingLigand(String text, IAtom atom) {
    return text.matches("CH-?")
        && atom.getBondCount() == 3
        && molecule.getConnectedAtomsList(atom).stream()
            .anyMatch(next -> Elements.isMetal(element(next)));
  }

  private static boolean isHalogen(int element) {
    return element == IAtom.F || element == IAtom.Cl || element == IAtom.Br || element == IAtom.I;
  }

  // NH2 on nitrogen, or C12 and C1A on carbon, only caption their atom.
  private static boolean isCaption(String text, IAtom atom) {
    return !(atom instanceof IPseudoAtom)
        && text.matches(
            "(H\\d?)?(" + atom.getSymbol() + ")?H?[\\d'+-]*|" + atom.getSymbol() + "\\d+[A-Ea-e]");
  }

  // A hydrogen drawn as a carbon, an azide, and a charge that only the label has.
  private static boolean mayBeAGroupToo(String text, IAtom atom, boolean numbered) {
    return atom.getBondCount() == 1
        && charge(atom) == 0
        && ((text.equals("H") && element(atom) == IAtom.C)
            || (text.equals("N3") && !numbered)
            || text.matches("[OS]-|NH3\\+"));
  }

  private static String withCharge(String text, IAtom atom) {
    String sign = charge(atom) > 0 ? "+" : "-";
    return text.contains(sign) && Math.abs(charge(atom)) == 1
        ? text
        : text + sign.repeat(Math.abs(charge(atom)));
  }
}
