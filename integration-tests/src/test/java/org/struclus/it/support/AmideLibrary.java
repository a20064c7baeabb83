package org.struclus.it.support;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A library of amides: 72 families, one for each pair of rings, with two side chains that vary. */
public final class AmideLibrary {
  private static final List<String> ACIDS =
      List.of(
          "c1cc(%s)ccc1",
          "c1nc(%s)ncc1",
          "s1c(%s)ccc1",
          "o1c(%s)nnc1",
          "C1CN(%s)CCC1",
          "C1OC(%s)OC1",
          "n1c(%s)sc(Cl)c1",
          "C1C(%s)S(=O)(=O)C1",
          "n1nn(%s)nc1");
  private static final List<String> AMINES =
      List.of(
          "c1c(F)cc(%s)cc1F",
          "c1nnc(%s)nn1",
          "C1CC(%s)C1",
          "N1CCN(%s)CC1",
          "c1noc(%s)c1Br",
          "C1CSC(%s)SC1",
          "c1c[n+]([O-])c(%s)cc1",
          "C1C(=O)N(%s)C1=O");
  private static final List<String> CHAINS =
      List.of(
          "C", "CC", "CO", "CN", "CF", "CCl", "CBr", "CS", "CI", "C=C", "CCC", "CCO", "CCN", "COC",
          "CCF", "CSC", "CNC", "CC#N", "CCS", "CCCl");

  public static final int FAMILIES = ACIDS.size() * AMINES.size();

  /** So many molecules in a row are all different. */
  public static final int ALL = FAMILIES * CHAINS.size() * CHAINS.size();

  private AmideLibrary() {}

  public static String smiles(int number) {
    int chains = number / FAMILIES;
    return ACIDS.get(number % ACIDS.size()).replace("%s", CHAINS.get(chains % CHAINS.size()))
        + "C(=O)N"
        + AMINES
            .get(number / ACIDS.size() % AMINES.size())
            .replace("%s", CHAINS.get(chains / CHAINS.size() % CHAINS.size()));
  }

  /** Returns a row for {@code struclus.import.rows}. */
  public static Map<String, Object> row(int id, int number) {
    return Map.of("id", "" + id, "smiles", smiles(number), "family", "F" + number % FAMILIES);
  }

  /**
   * Imports molecules with the ids from 0. Copies make a store large and leave it quick to cluster.
   *
   * @param different after so many, the structures repeat
   */
  public static void store(
      CypherDatabase database, String dataset, int count, int different, boolean atoms) {
    database.rows(
        "CALL struclus.import.rows($rows, {dataset: $dataset, atoms: $atoms, failOnError: true})",
        Map.of(
            "rows", IntStream.range(0, count).mapToObj(id -> row(id, id % different)).toList(),
            "dataset", dataset,
            "atoms", atoms));
  }
}
