package org.struclus.chemistry.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.struclus.chemistry.Molblock;
import org.struclus.chemistry.Smiles;

/** Atoms are written as symbols, and a bond as three digits: its two atoms and its type. */
public final class DrawnMolblocks {
  private DrawnMolblocks() {}

  static void assertReads(String block, String expected) {
    String smiles = Molblock.toSmiles(block);

    assertThat(Smiles.sameStructure(smiles, expected)).as("%s is %s", smiles, expected).isTrue();
  }

  public static String v2000(String atoms, String bonds, String properties) {
    List<String> symbols = List.of(atoms.split(" ", -1));
    List<String> triples = List.of(bonds.split(" ", -1));
    StringBuilder block = new StringBuilder("\n\n\n");
    block.append(
        "%3d%3d  0  0  0  0  0  0  0  0999 V2000\n".formatted(symbols.size(), triples.size()));
    for (int i = 0; i < symbols.size(); i++) {
      // The first atom in the middle, and the others around it.
      double radius = Math.min(i, 1);
      block.append(
          String.format(
              Locale.ROOT,
              "%10.4f%10.4f    0.0000 %-3s 0  0\n",
              radius * Math.cos(2.0 * i),
              radius * Math.sin(2.0 * i),
              symbols.get(i)));
    }
    triples.forEach(bond -> block.append(bond.replaceAll("\\d", "  $0")).append("  0\n"));
    return block + properties + "M  END\n";
  }

  public static String v3000(String atoms, String bonds) {
    List<String> symbols = List.of(atoms.split(" ", -1));
    List<String> triples = List.of(bonds.split(" ", -1));
    StringBuilder table = new StringBuilder("BEGIN CTAB\n");
    table.append("COUNTS %d %d 0 0 0\nBEGIN ATOM\n".formatted(symbols.size(), triples.size()));
    for (int i = 0; i < symbols.size(); i++) {
      table.append("%d %s 0 0 0 0\n".formatted(i + 1, symbols.get(i)));
    }
    table.append("END ATOM\nBEGIN BOND\n");
    for (int i = 0; i < triples.size(); i++) {
      table.append(i + 1).append(triples.get(i).replaceAll("(.)(.)(.)", " $3 $1 $2\n"));
    }
    table.append("END BOND\nEND CTAB\n");
    return "\n\n\n  0  0  0  0  0  0  0  0  0  0999 V3000\n"
        + table.toString().replaceAll("(?m)^", "M  V30 ")
        + "M  END\n";
  }
}
