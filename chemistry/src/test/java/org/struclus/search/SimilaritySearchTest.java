package org.struclus.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.search.SearchedMolecules.ALL;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.fingerprint.CircularFingerprinter;
import org.struclus.chemistry.SampleMolecules;
import org.struclus.chemistry.Smiles;
import org.struclus.search.MoleculeIndex.Neighbour;
import org.struclus.search.index.Fingerprint;
import org.struclus.search.molecule.IndexedMolecule;

class SimilaritySearchTest {
  private static final MoleculeIndex INDEX = MoleculeIndex.of(ALL);

  @Test
  void findsWhatBruteForceFinds() {
    Random random = new Random(1);
    List<Fingerprint> prints = ALL.stream().map(SimilaritySearchTest::print).toList();
    for (int trial = 0; trial < 120; trial++) {
      String query = ALL.get(random.nextInt(ALL.size())) + (random.nextBoolean() ? "" : ".CCBr");
      Fingerprint print = print(query);
      int topK = 1 + random.nextInt(40);
      double least = random.nextInt(5) / 8.0;

      assertThat(INDEX.similar(query, topK, least))
          .isEqualTo(
              IntStream.range(0, ALL.size())
                  .mapToObj(i -> new Neighbour(i, print.similarity(prints.get(i))))
                  .filter(it -> it.similarity() >= least)
                  .sorted(Comparator.comparingDouble(it -> -it.similarity()))
                  .limit(topK)
                  .toList());
    }
  }

  // CDK tells surroundings apart by their atoms and not their bonds, which differs in small rings.
  @Test
  void agreesWithCdksEcfp4() throws CDKException {
    Random random = new Random(2);
    List<String> chains =
        ALL.stream()
            .filter(it -> it.startsWith("O=C(N") || it.startsWith("C1CCN("))
            .filter(it -> !it.contains("C3CC"))
            .toList();
    for (int trial = 0; trial < 100; trial++) {
      String a = chains.get(random.nextInt(chains.size()));
      String b = chains.get(random.nextInt(chains.size()));
      Set<Integer> first = cdk(a);
      Set<Integer> second = cdk(b);
      double shared = (double) first.stream().filter(second::contains).count();

      assertThat(print(a).similarity(print(b)))
          .as(a + " " + b)
          .isEqualTo(shared / (first.size() + second.size() - shared));
    }
  }

  @Test
  void spellingPlaysNoPart() throws CDKException {
    Random random = new Random(3);
    for (String smiles : SampleMolecules.MOLECULES) {
      assertThat(print(SampleMolecules.respell(smiles, random)).similarity(print(smiles)))
          .as(smiles)
          .isEqualTo(1);
    }
  }

  private static Set<Integer> cdk(String smiles) throws CDKException {
    CircularFingerprinter ecfp = new CircularFingerprinter(CircularFingerprinter.CLASS_ECFP4);
    ecfp.calculate(Smiles.toContainer(smiles));
    return IntStream.range(0, ecfp.getFPCount())
        .mapToObj(i -> ecfp.getFP(i).hashCode)
        .collect(Collectors.toSet());
  }

  private static Fingerprint print(String smiles) {
    return Fingerprint.of(IndexedMolecule.of(smiles));
  }
}
