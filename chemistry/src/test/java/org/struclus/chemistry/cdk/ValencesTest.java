package org.struclus.chemistry.cdk;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtom;

class ValencesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "methane, C, 0, 0, false, 4",
    "methyl cation, C, 1, 0, false, 3",
    "methyl anion, C, -1, 0, false, 3",
    "borohydride, B, -1, 0, false, 4",
    "methylammonium, N, 1, 1, false, 3",
    "nitrogen does not expand, N, 0, 4, false, 0",
    "phosphite ester, P, 0, 4, false, 1",
    "thiol, S, 0, 1, false, 1",
    "sulfur with five bonds, S, 0, 5, false, 1",
    "sulfur past its highest valence, S, 0, 7, false, 0",
    "tellurol, Te, 0, 1, false, 1",
    "chloride, Cl, -1, 0, false, 0",
    "iodine does not expand, I, 0, 2, false, 0",
    "tin, Sn, 0, 3, false, 0",
    "iron anion, Fe, -4, 0, false, 0",
    "benzene, C, 0, 2, true, 1",
    "pyridine, N, 0, 2, true, 0",
    "pyridinium, N, 1, 2, true, 1",
    "thiophene, S, 0, 2, true, 0"
  })
  void fillsAnAtomWithHydrogens(
      String name, String element, int charge, int bonds, boolean aromatic, int hydrogens) {
    assertThat(
            Valences.impliedHydrogens(
                ElementSymbols.atomicNumber(element), charge, bonds, aromatic))
        .isEqualTo(hydrogens);
  }

  @ParameterizedTest
  @CsvSource({
    "B, -1, 4",
    "C, -1, 3",
    "Si, 1, 3",
    "N, 0, 3",
    "P, 1, 4",
    "S, 0, 2",
    "O, -1, 1",
    "Cl, 0, 1",
    "Te, 0, 0",
    "Sn, 0, 0",
    "Pt, 2, 0"
  })
  void aLigandFillsItsLowestValence(String element, int charge, int valence) {
    assertThat(Valences.ofLigand(ElementSymbols.atomicNumber(element), charge)).isEqualTo(valence);
  }

  @Test
  void bondsCallForACharge() {
    assertThat(Valences.lowestHolding(IAtom.N, 2)).isEqualTo(new Valences.State(3, 0));
    assertThat(Valences.lowestHolding(IAtom.N, 4)).isEqualTo(new Valences.State(4, 1));
    assertThat(Valences.lowestHolding(IAtom.P, 6)).isEqualTo(new Valences.State(6, -1));
    assertThat(Valences.lowestHolding(IAtom.Fe, 10)).isEqualTo(new Valences.State(10, 0));
    assertThat(Valences.lowestHolding(IAtom.C, 5)).isNull();
  }
}
