package org.struclus.chemistry.read;

import static org.struclus.chemistry.Molblock.invalid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds the labels of a V2000 molblock, in its symbols, aliases and superatoms of one atom. */
final class V2000Labels {
  private final List<String> body = new ArrayList<>();
  private final List<String> symbols = new ArrayList<>();
  private final SortedMap<Integer, AtomLabel> labels = new TreeMap<>();
  private final Set<String> superatoms = new HashSet<>();
  private final Map<String, List<String>> sgroupAtoms = new HashMap<>();
  private final Map<String, String> sgroupLabels = new LinkedHashMap<>();

  private V2000Labels() {}

  static LabelledMolblock find(MolblockLines lines) {
    V2000Labels found = new V2000Labels();
    List<String> all = lines.body();
    found.readRest(all.subList(found.readAtoms(all), all.size()));
    found.labelSuperatoms();
    return new LabelledMolblock(
        new MolblockLines(V2000Columns.counts(lines.counts()), found.body),
        found.labels,
        List.of());
  }

  /** Returns the number of lines that they take. */
  private int readAtoms(List<String> lines) {
    for (String line : lines) {
      V2000Columns.AtomLine atom = V2000Columns.atom(line);
      if (atom != null) {
        AtomLabel.ofSymbol(atom.symbol(), atom.statesValence())
            .ifPresent(label -> labels.put(symbols.size(), label));
        symbols.add(atom.symbol());
      } else if (!line.isEmpty()) {
        break;
      }
      body.add(atom == null ? line : atom.text());
    }
    return body.size();
  }

  private void readRest(List<String> lines) {
    boolean numbersRGroups = lines.stream().anyMatch(line -> line.startsWith("M  RGP"));
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("A ") && i + 1 < lines.size() && !lines.get(i + 1).startsWith("M  ")) {
        readAlias(line, lines.get(++i), numbersRGroups);
      } else {
        if (line.startsWith("M  S")) {
          readSgroup(line);
        }
        body.add(V2000Columns.bondOrProperty(line));
      }
    }
  }

  private void readAlias(String line, String alias, boolean numbersRGroups) {
    int atom = position(line.substring(1));
    Optional<AtomLabel> label = AtomLabel.ofAlias(alias);
    boolean rGroup = numbersRGroups && symbols.get(atom).equals("R#");
    label.ifPresent(
        it -> labels.put(atom, rGroup ? new AtomLabel(it.text(), AtomLabel.Kind.ON_R_GROUP) : it));
    if ((label.isEmpty() || rGroup) && !alias.isEmpty()) {
      body.add("A  %3d".formatted(atom + 1));
      body.add(alias);
    }
  }

  private void readSgroup(String line) {
    List<String> words = List.of(line.split("\\s+", -1));
    if (words.size() < 4) {
      return;
    }
    List<String> values = words.subList(3, words.size());
    switch (words.get(1)) {
      case "STY" -> {
        for (int i = 1; i < values.size(); i += 2) {
          if (values.get(i).equals("SUP")) {
            superatoms.add(values.get(i - 1));
          }
        }
      }
      case "SAL" ->
          sgroupAtoms
              .computeIfAbsent(words.get(2), unused -> new ArrayList<>())
              .addAll(values.subList(1, values.size()));
      case "SMT" -> sgroupLabels.put(words.get(2), String.join(" ", values));
      default -> {}
    }
  }

  private void labelSuperatoms() {
    sgroupLabels.forEach(
        (sgroup, text) -> {
          List<String> atoms = sgroupAtoms.getOrDefault(sgroup, List.of());
          if (superatoms.contains(sgroup) && atoms.size() == 1) {
            AtomLabel.ofAlias(text).ifPresent(label -> labels.put(position(atoms.get(0)), label));
          }
        });
  }

  private int position(String number) {
    int atom = Integer.parseInt(number.strip()) - 1;
    if (atom < 0 || atom >= symbols.size()) {
      throw invalid("a label is on an atom that is not there");
    }
    return atom;
  }
}
