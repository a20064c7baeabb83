package org.struclus.chemistry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small chemical series to cluster. */
final class SampleSeries {
  /** R stands for a side chain. Toolkits disagree on the aromaticity of several of these. */
  static final List<String> CORES =
      List.of(
          "O=c1ccc(C#N)cn1R",
          "O=c1[nH]c(=O)c(F)cn1R",
          "Cn1c(=O)c2c(ncn2R)n(C)c1=O",
          "OC(=O)c1cn(R)c2ccc(F)cc2c1=O",
          "O=c1cc(R)c2ccc(O)cc2o1",
          "c1ccn2c(Br)c(R)nc2c1",
          "Cc1ncc([N+](=O)[O-])n1R",
          "NCCc1cn(R)c2ccccc12",
          "Nc1ccc(cc1)S(=O)(=O)NR",
          "CC1(C)SC2C(NC(=O)R)C(=O)N2C1C(=O)O",
          "CC12CCC(=O)C=C1CCC1C2CCC2(C)C1CCC2R");

  static final List<String> SIDE_CHAINS =
      List.of(
          "C", "CC", "C(C)C", "CCO", "CCF", "CCCl", "COC", "CC#N", "CC=C", "C9CC9", "Cc9ccccc9");

  static final List<String> FATTY_ACIDS =
      IntStream.rangeClosed(9, 17)
          .mapToObj(n -> "C".repeat(n))
          .flatMap(chain -> Stream.of(chain + "C(=O)O", "CCC=C" + chain + "C(=O)O"))
          .toList();

  /** They have a benzene ring in common, and nothing else. */
  static final List<String> PHENYLS =
      List.of(
          "c1ccccc1[Si](Cl)(Cl)Cl",
          "c1ccccc1B1OCCO1",
          "c1ccccc1P(=S)(F)F",
          "c1ccccc1[Se]C#CI",
          "c1ccccc1[Ge](Br)(Br)Br");

  static final List<String> LONERS = List.of("[Xe]", "FB(F)F", "O=[Os](=O)(=O)=O", "S1SSSSSSS1");

  static final List<String> ALL =
      Stream.of(
              CORES.stream().flatMap(core -> of(core).stream()).toList(),
              FATTY_ACIDS,
              PHENYLS,
              LONERS)
          .flatMap(List::stream)
          .toList();

  private SampleSeries() {}

  static List<String> of(String core) {
    return SIDE_CHAINS.stream().map(chain -> core.replace("R", chain)).toList();
  }
}
