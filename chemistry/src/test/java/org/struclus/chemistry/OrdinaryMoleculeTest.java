package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.graph.LabelledGraph;

/** The short way must give the graph that CDK gives, or none. */
class OrdinaryMoleculeTest {
  private static final List<String> ATOMS =
      List.of(
          ("C C C C =C =C =C =C =C =N =N N N O S C(=O) C(=C) C(=S) C(=N) =[N+](C) =[N+]([O-]) S(=O) "
                  + "S(=O)(=O) [C-] [CH+] [N-] [NH+] =[O+] =[S+] P =P B [Si] #C =N(=O) [CH] [N] [SH] c n")
              .split(" "));

  @ParameterizedTest
  @ValueSource(strings = {"diverse_500k.smi.gz", "hiv_screen.smi.gz", "named_drugs.smi.gz"})
  void takesMostOfARealLibraryAndAgreesWithCdk(String name) throws IOException {
    List<String> library = Samples.library(name, Integer.getInteger("struclus.molecules", 2_000));
    assertThat(library.stream().filter(OrdinaryMoleculeTest::takenAndRight).count())
        .isGreaterThan(library.size() / 2);
  }

  @Test
  void agreesWithCdkOnRandomFusedAndBridgedRings() {
    Random random = new Random(1);
    int aromatic = 0;
    for (int i = Integer.getInteger("struclus.molecules", 10_000); i > 0; i--) {
      String smiles = randomRings(random);
      if (takenAndRight(smiles)
          && Smiles.parse(smiles).bonds().stream().anyMatch(Molecule.Bond::aromatic)) {
        aromatic++;
      }
    }
    assertThat(aromatic).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CCN.Cl",
        "CC(=O)O[Na]",
        "CN(=O)=O",
        "c1cc[nH+]cc1",
        "[H]OC",
        "*C",
        "c1cc[se]c1",
        "c1ccpcc1",
        "c1cccc1",
        "C$C",
        "C~C",
        "N->B",
        "CCO ethanol",
        "C12CC12",
        "C1C",
        "()",
        ""
      })
  void leavesWhatIsNotOrdinaryToCdk(String smiles) {
    assertThat(OrdinaryMolecule.graph(smiles)).isNull();
  }

  private static boolean takenAndRight(String smiles) {
    LabelledGraph graph = OrdinaryMolecule.graph(smiles);
    if (graph != null) {
      assertThat(graph)
          .as(smiles)
          .isEqualTo(Preparation.DEFAULT.prepare(Smiles.toContainer(smiles)).graph());
    }
    Molecule stored;
    try {
      stored = Smiles.parse(smiles);
    } catch (StructureException invalid) {
      return graph != null;
    }
    LabelledGraph fromAtoms = OrdinaryMolecule.graph(stored);
    if (fromAtoms != null) {
      assertThat(fromAtoms).as(smiles).isEqualTo(Preparation.DEFAULT.prepare(stored).graph());
    }
    return graph != null;
  }

  // A mostly conjugated chain, in which up to four pairs of atoms are joined.
  private static String randomRings(Random random) {
    String[] atoms = new String[3 + random.nextInt(14)];
    for (int i = 0; i < atoms.length; i++) {
      String usual = i % 2 == 0 ? "C" : "=C";
      atoms[i] = i == 0 || random.nextInt(4) > 0 ? usual : ATOMS.get(random.nextInt(ATOMS.size()));
    }
    for (int ring = 1 + random.nextInt(4); ring > 0; ring--) {
      int from = random.nextInt(atoms.length - 2);
      atoms[from] += ring;
      atoms[from + 2 + random.nextInt(atoms.length - from - 2)] += ring;
    }
    return String.join("", atoms);
  }
}
