package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.interfaces.IStereoElement;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.read.Templates.Residue;

/** One of the {@link Templates}. Its atoms are read when a residue first needs them. */
final class Template {
  private final List<V3000Entry> entries;
  private final String counts;
  // The class, and then the names: AA/Ala/A/.
  private final List<String> title;
  // By the point's name: the numbers of its atom and of its leaving atom.
  private final Map<String, List<String>> points = new HashMap<>();
  private @Nullable IAtomContainer read;

  Template(List<V3000Entry> entries, String counts) {
    this.entries = entries;
    this.counts = counts;
    this.title = List.of(entries.get(0).word(2).split("/", 0));
    for (V3000Entry entry : entries) {
      entry.lists("SAP").stream()
          .filter(point -> point.size() == 3)
          .forEach(point -> points.putIfAbsent(point.get(2), point));
    }
  }

  List<String> names() {
    return title.size() > 1 ? title.subList(1, title.size()) : title;
  }

  /** Tells whether it fits a residue's class. Amino acids also have classes such as dAA. */
  boolean isOfClass(String kind) {
    return kind.isEmpty()
        || title.size() == 1
        || title.get(0).equalsIgnoreCase(kind)
        || (title.get(0).endsWith("AA") && kind.endsWith("AA"));
  }

  int atomCount() {
    return atoms().getAtomCount();
  }

  /** Puts a copy in place of a residue's atom, whose bonds go to the named attachment points. */
  void replace(IAtomContainer molecule, IAtom atom, Residue residue, Map<IBond, String> bonds) {
    List<Graft.Joint> joints = new ArrayList<>();
    Set<IAtom> leaving = new HashSet<>();
    for (IBond bond : atom.bonds()) {
      Graft.Joint joint = joint(bond, bonds.getOrDefault(bond, ""), residue);
      joints.add(joint);
      if (joint.leaving() != null && !collect(joint.leaving(), joint.atom(), leaving)) {
        throw residue.refusal("has two bonds in place of one leaving group");
      }
    }
    for (IAtom member : atoms().atoms()) {
      if (member instanceof IPseudoAtom && !leaving.contains(member)) {
        throw residue.refusal("would keep a dummy atom of its template");
      }
    }
    for (Graft.Joint joint : joints) {
      if (leaving.contains(joint.atom())) {
        throw residue.refusal("has an attachment point within a leaving group");
      }
    }
    renumberStereoGroups(molecule);
    for (IAtom added : Graft.replace(molecule, atom, atoms(), leaving, joints)) {
      if (added.getImplicitHydrogenCount() < 0) {
        throw residue.refusal("has a bond at an atom with no leaving group and no hydrogen");
      }
    }
  }

  private Graft.Joint joint(IBond bond, String name, Residue residue) {
    List<String> point = points.get(name);
    IAtom atom = point == null ? null : numbered(point.get(0));
    if (point == null || atom == null) {
      throw residue.refusal("has a bond at an attachment point that its template lacks");
    }
    IAtom leaving = numbered(point.get(1));
    IBond replaced = leaving == null ? null : atom.getBond(leaving);
    boolean fits =
        point.get(1).equals("0")
            ? !isStereocentre(atom)
            : replaced != null && CdkMolecules.order(replaced) == CdkMolecules.order(bond);
    if (!fits) {
      throw residue.refusal("has a bond that does not fit its template's leaving group");
    }
    return new Graft.Joint(bond, atom, leaving);
  }

  /** Adds all that hangs on a leaving atom, and returns false if it was there already. */
  private static boolean collect(IAtom first, IAtom stem, Set<IAtom> leaving) {
    boolean fresh = leaving.add(first);
    List<IAtom> queue = new ArrayList<>(List.of(first));
    for (int i = 0; i < queue.size(); i++) {
      for (IBond bond : queue.get(i).bonds()) {
        IAtom next = bond.getOther(queue.get(i));
        if (!(i == 0 && next.equals(stem)) && leaving.add(next)) {
          queue.add(next);
        }
      }
    }
    return fresh;
  }

  // Two copies of a racemic residue vary independently.
  private void renumberStereoGroups(IAtomContainer molecule) {
    int last = 0;
    for (IStereoElement<?, ?> element : molecule.stereoElements()) {
      last = Math.max(last, element.getGroupInfo() >>> IStereoElement.GRP_NUM_SHIFT);
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    for (IStereoElement<?, ?> element : atoms().stereoElements()) {
      int type = element.getGroupInfo() & IStereoElement.GRP_TYPE_MASK;
      if (type != IStereoElement.GRP_ABS) {
        numbers.putIfAbsent(element.getGroupInfo(), last + numbers.size() + 1);
        int number = numbers.getOrDefault(element.getGroupInfo(), 0);
        element.setGroupInfo(type | (number << IStereoElement.GRP_NUM_SHIFT));
      }
    }
  }

  private boolean isStereocentre(IAtom atom) {
    for (IStereoElement<?, ?> element : atoms().stereoElements()) {
      if (element.getFocus().equals(atom)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable IAtom numbered(String number) {
    for (IAtom atom : atoms().atoms()) {
      if (number.equals(atom.getID())) {
        return atom;
      }
    }
    return null;
  }

  private IAtomContainer atoms() {
    if (read == null) {
      // Its superatoms only name its parts.
      List<V3000Entry> table = entries.stream().filter(it -> !it.word(1).equals("SUP")).toList();
      LabelledMolblock block = V3000Labels.find(table, counts);
      if (!block.residues().isEmpty()) {
        throw invalid("a template holds residues of other templates");
      }
      read = MolblockReader.atomsOf(block);
    }
    return read;
  }
}
