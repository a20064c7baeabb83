package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the labels and residues in the first connection table of a V3000 molblock. */
final class V3000Labels {
  private final List<String> body = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final SortedMap<Integer, AtomLabel> labels = new TreeMap<>();
  private final List<Templates.Residue> residues = new ArrayList<>();

  private V3000Labels() {}

  static LabelledMolblock find(MolblockLines lines) {
    return find(V3000Entry.of(lines.body()), lines.counts());
  }

  static LabelledMolblock find(List<V3000Entry> entries, String counts) {
    V3000Labels found = new V3000Labels();
    String block = "";
    for (V3000Entry entry : entries) {
      String text = entry.text();
      if (entry.word(0).equals("BEGIN") || entry.word(0).equals("END")) {
        block = entry.word(0).equals("BEGIN") ? entry.word(1) : "";
      } else if (block.equals("ATOM")) {
        text = found.readAtom(entry);
      } else if (block.equals("SGROUP") && entry.word(1).equals("SUP")) {
        found.readSuperatom(entry);
      }
      found.body.add(V3000Entry.PREFIX + text);
      if (block.isEmpty() && entry.word(1).equals("CTAB")) {
        break;
      }
    }
    return new LabelledMolblock(
        new MolblockLines(counts, found.body), found.labels, found.residues);
  }

  /** Returns the entry for CDK, with a dummy in place of a label. */
  private String readAtom(V3000Entry atom) {
    int position = positions.size();
    positions.put(atom.word(0), position);
    String type = atom.word(1);
    boolean attached = atom.text().contains("ATTCHORD=") && !type.matches("R[#\\d]*|\\*");
    if (attached || atom.text().contains("CLASS=")) {
      List<String> order = atom.lists("ATTCHORD").stream().findFirst().orElse(List.of());
      residues.add(new Templates.Residue(position, type, atom.value("CLASS"), order));
      return atom.word(0) + " * " + String.join(" ", atom.words().subList(2, 6));
    }
    Optional<AtomLabel> label =
        type.equalsIgnoreCase("NOT")
            ? Optional.empty()
            : AtomLabel.ofSymbol(type, atom.text().contains("VAL="));
    label.ifPresent(it -> labels.put(position, it));
    return label.isPresent() && label.get().kind() == AtomLabel.Kind.ALIAS
        ? atom.word(0) + " * " + String.join(" ", atom.words().subList(2, atom.words().size()))
        : atom.text();
  }

  private void readSuperatom(V3000Entry sgroup) {
    List<String> atoms = sgroup.lists("ATOMS").stream().findFirst().orElse(List.of());
    // A residue or a leaving group with one atom is drawn out, and its label is only its name.
    if (atoms.size() == 1 && !sgroup.value("CLASS").matches("LGRP|LINKER|CHEM")) {
      Integer position = positions.get(atoms.get(0));
      if (position == null) {
        throw invalid("a label is on an atom that is not there");
      }
      AtomLabel.ofAlias(sgroup.value("LABEL")).ifPresent(label -> labels.put(position, label));
    }
  }
}
