package org.struclus.benchmarks.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Families of molecules whose symmetry or size makes a search for substructures explode. */
public final class HardFamilies {
  public static final int MEMBERS = 50;

  private static final List<String> GROUPS =
      List.of("C", "CC", "CCO", "CC#N", "CCCl", "C(C)C", "CC=C", "CCN", "CCOC", "CC(=O)O");
  // Split by spaces; the first is glycine's.
  private static final List<String> SIDE_CHAINS =
      List.of(
          ("[H] C C(C)C CC(C)C C(C)CC CO C(C)O CS CCSC CC(=O)O CCC(=O)O CC(N)=O CCC(N)=O CCCCN"
                  + " CCCNC(N)=N Cc1ccccc1 Cc1ccc(O)cc1 Cc1cnc[nH]1 Cc1c[nH]c2ccccc12")
              .split(" "));
  // C60 with a ring closed over one bond between hexagons. X is that ring, and ends in label 20.
  private static final String FULLERENE =
      "c12c3c4c5C1(X)C1%20c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5"
          + "c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41";
  private static final List<String> ADDENDS =
      List.of("C%20R", "C%20(C(=O)OR)C(=O)OR", "CN(C)C%20R", "CN(R)C%20", "ON=C%20R");
  // Adamantane, cubane, dodecahedrane, a silsesquioxane and a bicyclooctane, each a link in a
  // chain.
  private static final List<String> CAGES =
      List.of(
          "C12CC3CC(C1)CC(C2)(C3)",
          "C12C3C4C1C5C2C3C45",
          "C12C3C4C5C1C6C7C2C8C3C9C4C%10C5C6C%11C7C8C9C%10%11",
          "[Si]12O[Si]3(C)O[Si]4(C)O[Si](C)(O1)O[Si]5(C)O[Si](C)(O2)O[Si](C)(O3)O[Si](O4)(O5)",
          "C12CCC(CC1)(CC2)");

  private HardFamilies() {}

  /** Returns the SMILES of each family, by its name. */
  public static Map<String, List<String>> all() {
    Map<String, List<String>> families = new LinkedHashMap<>();
    families.put("perfluoro", family(i -> "F" + "C(F)(F)".repeat(9 + i) + "C(=O)O"));
    families.put("trees", family(i -> tree(2 + i / 10 % 3, i / 30) + "CO" + group(i)));
    families.put("dendrimers", family(i -> group(i) + "O" + dendron(1 + i / 10, 1)));
    families.put(
        "fullerenes",
        family(i -> FULLERENE.replace("X", ADDENDS.get(i / 10).replace("R", group(i)))));
    families.put("peptides", family(i -> peptide(20 + 80 * i / (MEMBERS - 1), i)));
    families.put("ladders", family(i -> ladder(8 + i / 2, i)));
    families.put("cages", family(i -> "N" + CAGES.get(i % 5).repeat(1 + i / 10) + group(i / 5)));
    return families;
  }

  /** Returns molecules of a few thousand atoms. */
  public static List<String> monsters() {
    return List.of(
        peptide(330, 0), "O(" + tree(6, 0) + ")" + tree(6, 0), "F" + "C(F)(F)".repeat(990) + "F");
  }

  private static List<String> family(IntFunction<String> member) {
    return IntStream.range(0, MEMBERS).mapToObj(member).toList();
  }

  private static String group(int i) {
    return GROUPS.get(i % GROUPS.size());
  }

  // Tert-butyl groups of tert-butyl groups.
  private static String tree(int depth, int spacer) {
    String branch = depth == 1 ? "(C)" : "(" + "C".repeat(spacer) + tree(depth - 1, spacer) + ")";
    return "C" + branch.repeat(3);
  }

  // A benzyl ether dendron. Rings that are open at the same time need labels of their own.
  private static String dendron(int generation, int label) {
    if (generation == 0) {
      return "Cc9ccccc9";
    }
    String branch = "(O" + dendron(generation - 1, label + 1) + ")";
    return "Cc" + label + "cc" + branch + "cc" + branch + "c" + label;
  }

  private static String peptide(int residues, int seed) {
    return new Random(seed)
        .ints(residues, 0, SIDE_CHAINS.size())
        .mapToObj(i -> "NC(" + SIDE_CHAINS.get(i) + ")C(=O)")
        .collect(Collectors.joining("", "", "O"));
  }

  // Fused ethers of six to eight members, whose oxygens lie on the two rails by turns.
  private static String ladder(int rings, int seed) {
    Random random = new Random(seed);
    StringBuilder out = new StringBuilder("OC%10");
    StringBuilder back = new StringBuilder("C%10(C)");
    for (int ring = 1; ring <= rings; ring++) {
      String carbons = "C".repeat(1 + Math.max(0, random.nextInt(5) - 2));
      String rung = ring == rings ? "C" : "C%" + (10 + ring);
      out.append(ring % 2 == 0 ? "O" : carbons).append(rung);
      out.append(random.nextInt(4) == 0 ? "(C)" : "");
      back.insert(0, rung + (ring % 2 == 0 ? carbons : "O"));
    }
    return out.append(back).toString();
  }
}
