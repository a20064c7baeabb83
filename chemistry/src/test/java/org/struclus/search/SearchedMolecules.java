package org.struclus.search;

import java.util.ArrayList;
import java.util.List;
import org.struclus.chemistry.SampleMolecules;

/** A small library with salts, charges, isotopes, cages and analogues. */
final class SearchedMolecules {
  static final List<String> ALL = all();

  private SearchedMolecules() {}

  private static List<String> all() {
    List<String> all = new ArrayList<>(SampleMolecules.MOLECULES);
    all.addAll(
        List.of(
            "CC(=O)[O-].[Na+]",
            "C[NH3+].[Cl-]",
            "OCCN.OC(=O)C(=O)O",
            "[2H]C([2H])([2H])Oc1ccccc1",
            "[13CH3]C#N",
            "C1C2CC3CC1CC(C2)C3",
            "c1ccc2c(c1)-c1ccccc1-2",
            "C1CC1C1CO1",
            "C1CCC2(CC1)CCOC2",
            "O",
            "FC(F)(F)S(=O)(=O)OC"));
    for (String core :
        List.of(
            "c1ccc(%s)cc1",
            "O=C(N%s)c1ccncc1", "C1CCN(%s)CC1", "c1ccc2[nH]c(%s)cc2c1", "O=S(=O)(%s)c1cccs1")) {
      for (String linker :
          List.of("C", "CC", "CCO", "C(=O)", "C(=O)N", "CC=C", "C(C)(C)", "CS", "CN(C)", "C(F)")) {
        for (String end :
            List.of(
                "C",
                "CCl",
                "CC#N",
                "c3ccccc3",
                "c3ncccn3",
                "C3CC3",
                "CC(=O)O",
                "C3CCOC3",
                "CC[NH3+]",
                "c3ccc(Br)cc3",
                "CCO")) {
          all.add(core.formatted(linker + end));
        }
      }
    }
    return List.copyOf(all);
  }
}
