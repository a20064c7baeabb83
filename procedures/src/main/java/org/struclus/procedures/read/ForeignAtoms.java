package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.openscience.cdk.config.Elements;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.cdk.Valences;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.Subgraph;

/**
 * Reads atoms and bonds as other tools store them: elements as symbols or numbers, orders as
 * numbers or words, bonds in both directions, and no hydrogen counts. Safe on any thread.
 */
final class ForeignAtoms {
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
      int implied =
          Valences.impliedHydrogens(bare.atomicNumber(), bare.charge(), valence[i], aromatic[i]);
      int hydrogens = NodeReads.integer(node, hydrogensKey, implied);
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

  private static String word(Object value) {
    return value instanceof Number number && number.doubleValue() == number.intValue()
        ? Integer.toString(number.intValue())
        : SubgraphReader.text(value).strip().toLowerCase(Locale.ROOT);
  }
}
