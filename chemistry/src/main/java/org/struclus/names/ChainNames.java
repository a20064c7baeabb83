package org.struclus.names;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.Standardization;
import org.struclus.graph.LabelledGraph;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/** Names a core without rings by the most telling group in it. */
final class ChainNames {
  private static final List<Map.Entry<Pattern, String>> GROUPS =
      Stream.of(
              entry("C[N+](C)(C)CCOP(=O)(O)O", "phosphocholine"),
              entry("OP(=O)(O)CP(=O)(O)O", "bisphosphonate"),
              entry("CP(=O)(O)O", "phosphonate"),
              entry("OP(=O)(O)O", "phosphate"),
              entry("NS(=O)=O", "sulfonamide"),
              entry("OS(=O)=O", "sulfonate"),
              entry("NC(=N)NC(=N)N", "biguanide"),
              entry("NC(N)=N", "guanidine"),
              entry("NC(N)=S", "thiourea"),
              entry("NC(=O)NN=O", "nitrosourea"),
              entry("NC(N)=O", "urea"),
              entry("O=CNCC(=O)NCC=O", "peptide"),
              entry("NC(=O)O", "carbamate"),
              entry("ONC=O", "hydroxamate"),
              entry("NCC(=O)O", "amino acid"),
              entry("NC=O", "amide"),
              entry("COC=O", "ester"),
              entry("OC=O", "carboxylate"),
              entry("CS(C)(=O)=O", "sulfone"),
              entry("O=S=O", "sulfonyl group"),
              entry("CS(C)=O", "sulfoxide"),
              entry("[O-][N+]=O", "nitro compound"),
              entry("NC=N", "amidine"),
              entry("C=NN", "hydrazone"),
              entry("C=NO", "oxime"),
              entry("C=N", "imine"),
              entry("C#N", "nitrile"),
              entry("CC(C)=O", "ketone"),
              entry("C=O", "carbonyl compound"),
              entry("C[N+](C)(C)C", "ammonium ion"),
              entry("NCCOC", "amino ether"),
              entry("NCCO", "ethanolamine"),
              entry("CN", "amine"),
              entry("COC", "ether"),
              entry("CS", "sulfide"),
              entry("OCC(O)CO", "polyol"),
              entry("CO", "alcohol"),
              entry("FC(F)C(F)F", "fluorocarbon"),
              entry("FC(F)F", "trifluoromethyl group"),
              entry("C#C", "alkyne"),
              entry("C=CC=CC=C", "polyene"),
              entry("C=C", "alkene"),
              entry("CC", "carbon chain"))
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
    String group =
        GROUPS.stream()
            .filter(it -> matcher.contains(unmarked, it.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("skeleton");
    boolean cutFromRing =
        IntStream.range(0, 2 * core.edgeCount())
            .anyMatch(arc -> core.hasRingMark(arc) || core.arcLabel(arc) == BondLabel.AROMATIC);
    return cutFromRing ? group + " with part of a ring" : "acyclic " + group;
  }
}
