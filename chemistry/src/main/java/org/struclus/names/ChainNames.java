package org.struclus.names;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.struclus.chemistry.Standardization;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** Names a core without rings by the most telling group in it. */
final class ChainNames {
  private static final List<Map.Entry<Pattern, String>> GROUPS =
      Stream.of(
              entry("C[N+](C)(C)CCOP(=O)(O)O", "phosphocholine"),
              entry("CP(=O)(O)O", "phosphonate"),
              entry("OP(=O)(O)O", "phosphate"),
              entry("NS(=O)=O", "sulfonamide"),
              entry("OS(=O)=O", "sulfonate"),
              entry("NC(N)=N", "guanidine"),
              entry("NC(N)=S", "thiourea"),
              entry("NC(N)=O", "urea"),
              entry("O=CNCC(=O)NCC=O", "peptide"),
              entry("NC(=O)O", "carbamate"),
              entry("ONC=O", "hydroxamate"),
              entry("NCC(=O)O", "amino acid"),
              entry("NC=O", "amide"),
              entry("COC=O", "ester"),
              entry("OC=O", "carboxylate"),
              entry("CS(C)(=O)=O", "sulfone"),
              entry("C#N", "nitrile"),
              entry("CC(C)=O", "ketone"),
              entry("C[N+](C)(C)C", "ammonium ion"),
              entry("NCCO", "ethanolamine"),
              entry("CN", "amine"),
              entry("COC", "ether"),
              entry("CS", "sulfide"),
              entry("CO", "alcohol"),
              entry("FC(F)C(F)F", "fluorocarbon"),
              entry("C#C", "alkyne"),
              entry("C=C", "alkene"))
          .map(
              group ->
                  entry(
                      Pattern.of(new Standardization(true, false, false).graph(group.getKey())),
                      group.getValue()))
          .toList();

  private ChainNames() {}

  static String of(LabelledGraph core) {
    Matcher matcher = new Matcher();
    LabelledGraph unmarked = core.withRingMarks(false);
    return "acyclic "
        + GROUPS.stream()
            .filter(group -> matcher.contains(unmarked, group.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("skeleton");
  }
}
