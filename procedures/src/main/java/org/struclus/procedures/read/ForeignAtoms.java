package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.openscience.cdk.config.Elements;
import org.struclus.chemistry.Molecule;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.Subgraph;

/**
 * Reads atoms and bonds as other tools store them: elements as symbols or numbers, orders as
 * numbers or words, bonds in both directions, and no hydrogen counts. Safe on any thread.
 */
final class ForeignAtoms {
  private static final int[] NO_HYDROGENS = {};

  private final SubgraphReader parts;
  private final String elementKey;
  private final String orderKey;
  private final String chargeKey;
  private final String hydrogensKey;
  private final String aromaticKey;

  ForeignAtoms(SchemaMapping mapping, SubgraphReader parts) {
    this.parts = parts;
    elementKey = mapping.name(Term.PART_PROPERTY);
    orderKey = mapping.name(Term.LINK_PROPERTY);
    chargeKey = mapping.name(Term.CHARGE);
    hydrogensKey = mapping.name(Term.HYDROGENS);
    aromaticKey = mapping.name(Term.AROMATIC);
  }

  Molecule read(Subgraph stored) {
    List<Molecule.Bond> bonds = bonds(stored);
    int[] valence = new int[stored.parts().size()];
    boolean[] aromatic = new boolean[valence.length];
    for (Molecule.Bond bond : bonds) {
      boolean open = bond.aromatic() && bond.order() == 0;
      for (int end : new int[] {bond.from(), bond.to()}) {
        valence[end] += open ? 1 : bond.order();
        aromatic[end] |= open;
      }
    }
    List<Molecule.Atom> atoms = new ArrayList<>();
    for (int i = 0; i < valence.length; i++) {
      Node node = stored.parts().get(i);
      Molecule.Atom bare =
          new Molecule.Atom(element(node), NodeReads.integer(node, chargeKey, 0), 0, false);
      int hydrogens = NodeReads.integer(node, hydrogensKey, implied(bare, valence[i], aromatic[i]));
      atoms.add(new Molecule.Atom(bare.element(), bare.charge(), hydrogens, aromatic[i]));
    }
    return new Molecule(atoms, bonds);
  }

  private List<Molecule.Bond> bonds(Subgraph stored) {
    Map<List<Integer>, Molecule.Bond> byEnds = new LinkedHashMap<>();
    for (Subgraph.Link link : stored.links()) {
      Molecule.Bond bond = bond(link);
      Molecule.Bond earlier = byEnds.putIfAbsent(List.of(link.from(), link.to()), bond);
      if (earlier != null && !earlier.equals(bond)) {
        throw new IllegalArgumentException("two bonds of different orders join the same two atoms");
      }
    }
    return List.copyOf(byEnds.values());
  }

  private Molecule.Bond bond(Subgraph.Link link) {
    Relationship stored = link.relationship();
    Object flag = stored.getProperty(aromaticKey, false);
    boolean aromatic = Set.of("true", "1").contains(word(flag));
    Object value = stored.getProperty(orderKey, parts.kindOf(stored));
    int order =
        switch (word(value).replaceAll("^bond_|_?bond$", "")) {
          case "1", "single", "-" -> 1;
          case "2", "double", "=" -> 2;
          case "3", "triple", "#" -> 3;
          case "0", "dative", "zero", "other" -> 0;
          case "1.5", "4", "aromatic", "ar", ":" -> {
            aromatic = true;
            yield 0;
          }
          default -> {
            if (!aromatic || !value.equals("")) {
              throw new IllegalArgumentException(
                  "a bond's `%s` is %s, not 1, 2, 3, 1.5 or a word such as 'double' or 'aromatic'"
                      .formatted(
                          orderKey, value.equals("") ? "missing" : SubgraphReader.text(value)));
            }
            yield 0;
          }
        };
    return new Molecule.Bond(link.from(), link.to(), order, aromatic);
  }

  private String element(Node atom) {
    Object value = atom.getProperty(elementKey, parts.kindOf(atom));
    String word = word(value);
    if (word.isEmpty()) {
      throw new IllegalArgumentException("an atom's `" + elementKey + "` is missing");
    } else if (word.matches("0|r#?\\d*")) {
      return "*";
    } else if (word.matches("\\d{1,3}")
        && Elements.ofNumber(Integer.parseInt(word)) != Elements.Unknown) {
      return Elements.ofNumber(Integer.parseInt(word)).symbol();
    }
    return SubgraphReader.text(value).strip();
  }

  // As in SMILES: fill up to the next usual valence. An aromatic atom owes one bond to its ring.
  private static int implied(Molecule.Atom atom, int valence, boolean aromatic) {
    int[] usual = valences(atom);
    if (aromatic) {
      return usual.length == 0 ? 0 : Math.max(0, usual[0] - valence - 1);
    }
    return Arrays.stream(usual).filter(full -> full >= valence).findFirst().orElse(valence)
        - valence;
  }

  // An ion has the valences of the neutral atom with as many electrons.
  private static int[] valences(Molecule.Atom atom) {
    int electrons =
        switch (atom.element()) {
          case "B" -> 3;
          case "C", "Si" -> 4;
          case "N", "P", "As" -> 5;
          case "O", "S", "Se", "Te" -> 6;
          case "F", "Cl", "Br", "I" -> 7;
          default -> 0;
        };
    boolean expands = atom.atomicNumber() > 10;
    return switch (electrons == 0 ? 0 : electrons - atom.charge()) {
      case 3 -> new int[] {3};
      case 4 -> new int[] {4};
      case 5 -> expands ? new int[] {3, 5} : new int[] {3};
      case 6 -> expands ? new int[] {2, 4, 6} : new int[] {2};
      case 7 -> new int[] {1};
      default -> NO_HYDROGENS;
    };
  }

  private static String word(Object value) {
    return value instanceof Number number && number.doubleValue() == number.intValue()
        ? Integer.toString(number.intValue())
        : SubgraphReader.text(value).strip().toLowerCase(Locale.ROOT);
  }
}
