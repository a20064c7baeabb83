package org.struclus.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;

class StructureHashTest {
  private final Random random = new Random(5);

  /** Each ? is drawn both ways. The numbers of isomers are the textbook's. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "aldohexoses, O=C[C?H](O)[C?H](O)[C?H](O)[C?H](O)CO, 16",
    "tartaric acids, OC(=O)[C?H](O)[C?H](O)C(=O)O, 3",
    "pentitols, OC[C?H](O)[C?H](O)[C?H](O)CO, 4",
    "inositols, O[C?H]1[C?H](O)[C?H](O)[C?H](O)[C?H](O)[C?H]1O, 9",
    "dimethylcyclohexanes, C[C?H]1CC[C?H](C)CC1, 2",
    "decalins, C1CC[C?H]2CCCC[C?H]2C1, 2",
    "two rings in a row, C[C?H]1CC[C?H](CC1)O[C?H]1CC[C?H](N)CC1, 4",
    "isopropanol, C[C?H](C)O, 1",
    "sulfoxides, C[S?](=O)CC, 2",
    "hexadienes, C/C=C?C=C?C, 3",
    "oximes, CC/C(C)=N?O, 2",
    "penten-2-ols, C/C=C?[C?H](C)O, 4",
    "racemic threonines, C[C?H](O)[C?H](N)C(=O)O |&1:1;3|, 2"
  })
  void eachStereoisomerHasOneHashHoweverItIsSpelled(String name, String pattern, int isomers)
      throws CDKException {
    Set<Long> hashes = new HashSet<>();
    for (String smiles : drawings(pattern.replace(';', ','))) {
      hashes.add(Smiles.structureHash(smiles));
      for (int i = 0; i < 3; i++) {
        hashes.add(Smiles.structureHash(respell(smiles)));
      }
    }
    assertThat(hashes).hasSize(isomers);
  }

  @Test
  void realMoleculesKeepTheirHashWhenRespelled() throws Exception {
    for (String smiles : SampleMolecules.library("diverse_500k.smi.gz", 1_000)) {
      String other = respell(smiles);
      assertThat(Smiles.structureHash(other) == Smiles.structureHash(smiles))
          .as("%s and %s", smiles, other)
          .isEqualTo(Smiles.sameStructure(smiles, other));
    }
  }

  @Test
  void chargesIsotopesSaltsAndRingSizesCount() {
    assertThat(
            List.of(
                "CC(=O)O",
                "CC(=O)[O-]",
                "[13CH3]C(=O)O",
                "C[13C](=O)O",
                "CC(=O)O.O",
                "C1CCC2CCCCC2C1",
                "C1CCCC1C1CCCC1",
                "C[C@H](N)O",
                "CC(N)O"))
        .extracting(Smiles::structureHash)
        .doesNotHaveDuplicates();
    assertThat(Smiles.structureHash("[H]C1=CC=CC=C1N(=O)=O"))
        .isEqualTo(Smiles.structureHash("[O-][N+](=O)c1ccccc1"));
  }

  @Test
  void theValuesThatStoredIdsEndInStay() {
    assertThat(
            List.of(
                "Oc1ccccn1",
                "[Na+].[2H]C(=O)[O-]",
                "C/C=C/[C@H](C)O",
                "C[C@H]1CC[C@H](C)CC1",
                "C[C@H](O)[C@H](N)C(=O)O |&1:1,3|"))
        .extracting(smiles -> "%08x".formatted((int) Smiles.structureHash(smiles)))
        .containsExactly("9f47312c", "03bc192c", "1c103b45", "d5ef73ee", "667e26e6");
  }

  private static List<String> drawings(String pattern) {
    int at = pattern.indexOf('?');
    if (at < 0) {
      return List.of(pattern);
    }
    boolean centre = pattern.charAt(at - 2) == '[';
    return (centre ? List.of("@", "@@") : List.of("/", "\\"))
        .stream()
            .flatMap(
                mark ->
                    drawings(pattern.substring(0, at) + mark + pattern.substring(at + 1)).stream())
            .toList();
  }

  private String respell(String smiles) throws CDKException {
    IAtomContainer container = Smiles.toContainer(smiles);
    List<IAtom> atoms = new ArrayList<>(List.of(AtomContainerManipulator.getAtomArray(container)));
    List<IBond> bonds = new ArrayList<>(List.of(AtomContainerManipulator.getBondArray(container)));
    Collections.shuffle(atoms, random);
    Collections.shuffle(bonds, random);
    container.setAtoms(atoms.toArray(IAtom[]::new));
    container.setBonds(bonds.toArray(IBond[]::new));
    return new SmilesGenerator(SmiFlavor.Isomeric | SmiFlavor.CxEnhancedStereo).create(container);
  }
}
