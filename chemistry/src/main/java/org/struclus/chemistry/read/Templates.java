package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.StructureException;

/**
 * The templates of a V3000 molblock, in which one atom stands for a residue of a peptide or a
 * nucleic acid. Each bond of a residue takes the place of a leaving group, and the other leaving
 * groups stay as the chain's ends.
 */
final class Templates {
  // With the leaving groups, which the limit on the molecule does not see.
  private static final int MAX_COPIED_ATOMS = 4 * Molecule.MAX_ATOMS;
  private static final int QUOTED_LENGTH = 60;

  /**
   * An atom that stands for a template.
   *
   * @param kind its class, such as AA or BASE, or an empty text
   * @param order pairs of a neighbour's number and the attachment point for the bond to it
   */
  record Residue(int position, String name, String kind, List<String> order) {
    StructureException refusal(String fault) {
      String quoted = name.substring(0, Math.min(name.length(), QUOTED_LENGTH));
      return invalid("the residue '%s' at atom %d %s".formatted(quoted, position + 1, fault));
    }
  }

  private final Map<String, List<Template>> byName = new HashMap<>();
  private int copiedAtoms;

  Templates(MolblockLines lines) {
    List<V3000Entry> entries = V3000Entry.of(lines.body());
    int start = -1;
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).word(0).equals("TEMPLATE")) {
        start = i;
      } else if (start >= 0 && entries.get(i).words().equals(List.of("END", "CTAB"))) {
        Template template = new Template(entries.subList(start, i + 1), lines.counts());
        for (String name : template.names()) {
          byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(template);
        }
        start = -1;
      }
    }
  }

  /** Replaces each residue, whose atom is at the same position of the second list. */
  void expand(IAtomContainer molecule, List<Residue> residues, List<IAtom> atoms) {
    // A base pair's hydrogen bond joins two residues, and names no atoms.
    for (IAtom atom : atoms) {
      molecule.getConnectedBondsList(atom).stream()
          .filter(MolblockBonds::isHydrogenBond)
          .forEach(molecule::removeBond);
    }
    // Before any neighbour is replaced and loses its number.
    List<Map<IBond, String>> points = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      points.add(attachmentPoints(residues.get(i), atoms.get(i)));
    }
    for (int i = 0; i < atoms.size(); i++) {
      Template template = templateOf(residues.get(i));
      copiedAtoms += template.atomCount();
      if (copiedAtoms > MAX_COPIED_ATOMS) {
        throw invalid("its templates expand to more than " + Molecule.MAX_ATOMS + " atoms");
      }
      template.replace(molecule, atoms.get(i), residues.get(i), points.get(i));
    }
  }

  private static Map<IBond, String> attachmentPoints(Residue residue, IAtom atom) {
    Map<String, String> byNeighbour = new HashMap<>();
    for (int i = 1; i < residue.order.size(); i += 2) {
      byNeighbour.put(residue.order.get(i - 1), residue.order.get(i));
    }
    Map<IBond, String> points = new HashMap<>();
    Set<String> used = new HashSet<>();
    for (IBond bond : atom.bonds()) {
      String point = byNeighbour.get(bond.getOther(atom).getID());
      if (point == null) {
        throw residue.refusal("has a bond for which ATTCHORD names no attachment point");
      } else if (!used.add(point)) {
        throw residue.refusal("has two bonds at one attachment point");
      }
      points.put(bond, point);
    }
    return points;
  }

  // A is both alanine and adenine, so the class counts. A template's first name comes first.
  private Template templateOf(Residue residue) {
    List<Template> named =
        byName.getOrDefault(residue.name, List.of()).stream()
            .filter(template -> template.isOfClass(residue.kind))
            .distinct()
            .toList();
    List<Template> first =
        named.stream().filter(template -> template.names().get(0).equals(residue.name)).toList();
    List<Template> fitting = first.isEmpty() ? named : first;
    if (fitting.size() != 1) {
      throw residue.refusal(
          fitting.isEmpty()
              ? "has no template in the record. Export it with its templates, or as atoms"
              : "has several templates in the record");
    }
    return fitting.get(0);
  }
}
