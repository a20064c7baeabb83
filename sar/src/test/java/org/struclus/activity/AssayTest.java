package org.struclus.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.config.ConfigReader;

class AssayTest {
  private static final Assay IC50 = Assay.of("IC50");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IC50",
        "ic50",
        "IC50_(µM)",
        "Ki (nM)",
        "ki",
        "KD",
        "K_d",
        "Kiapp",
        "EC90",
        "GI50",
        "CC50",
        "MIC",
        "MIC90",
        "mic_ug_ml",
        "hergIC50",
        "cypIC50",
        "CYP3A4IC50",
        "HERGIC50",
        "meanKi",
        "f_avg_IC50",
        "IC 50",
        "LD50",
        "Inhibition IC50 [uM]",
        "Potency (nM)",
        "ki_nm",
        "ic50nM",
        "analog IC50"
      })
  void ofAPotencyLowerIsBetterOnALogarithmicScale(String name) {
    assertThat(Assay.of(name).scale()).isEqualTo(new ValueScale(Better.LOWER, true));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pIC50",
        "PIC50",
        "pic50",
        "pKi",
        "pKd",
        "pEC50",
        "hERG_pIC50",
        "hERGpIC50",
        "meanPIC50",
        "pChEMBL Value",
        "pchembl_value",
        "-logKi",
        "-log(IC50)",
        "neg_log_ic50",
        "pMIC",
        "% inhibition at 10 µM",
        "inhibition_20_uM",
        "activity_10uM",
        "activity",
        "kinase",
        "KINASE",
        "Ki67",
        "mass_kDa",
        "atomic",
        "microsomes",
        "CC50/IC50",
        "IC50_active",
        "logP"
      })
  void ofAnythingElseHigherIsBetter(String name) {
    assertThat(Assay.of(name).scale()).isEqualTo(new ValueScale(Better.HIGHER, false));
  }

  @ParameterizedTest
  @CsvSource({
    "logIC50, LOWER, false",
    "log10(Ki), LOWER, false",
    "logki, LOWER, false",
    "Solubility (µM), HIGHER, true"
  })
  void directionAndScaleAreIndependent(String name, Better better, boolean logarithmic) {
    assertThat(Assay.of(name).scale()).isEqualTo(new ValueScale(better, logarithmic));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          > 99.5   | >99.5
          <0.05    | <0.05
          ≥ 1e3    | >=1000
          <=.5     | <=0.5
          ~3       | ~3
          = 4.0    | 4
          −0.0     | 0
          ＞１２．５ | >12.5
          45 %     | 45
          > 99,5   | >99.5
          >10,000  | >10000
          """)
  void readsQualifiedNumbers(String written, String plain) {
    assertThat(read(IC50, written).quantity()).hasToString(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.d.", "5 nM", "1,250", ">1,250", "1-10", "<>5", ">", "1e999", "1.2.3"})
  void guessesNoNumber(String written) {
    assertThat(read(IC50, written)).isEqualTo(new Measurement(null, true, List.of(written)));
  }

  @Test
  void aBlankIsNoValueButNotANumberIsUnreadable() {
    assertThat(read(IC50, " ").isEmpty()).isTrue();
    assertThat(read(IC50, new double[0]).isEmpty()).isTrue();
    assertThat(read(IC50, Double.NaN).words()).containsExactly("NaN");
  }

  @Test
  void repeatsGiveTheirMedianOnTheScale() {
    assertThat(read(IC50, new long[] {2, 50}).quantity()).hasToString("10");
    assertThat(read(Assay.of("pIC50"), List.of(5, 6.0f)).quantity()).hasToString("5.5");
    assertThat(read(IC50, List.of(1, ">100")).quantity()).hasToString(">10");
    assertThat(read(IC50, List.of("<1", ">100")).quantity()).hasToString("~10");
    assertThat(read(IC50, List.of(0, 4)).quantity()).hasToString("2");
    assertThat(read(IC50, List.of(">9", "n.d.", 1, "3")))
        .isEqualTo(new Measurement(Quantity.exactly(3), false, List.of("n.d.")));
  }

  @Test
  void theImportsListCountsWhileItBeginsWithTheValue() {
    String[] repeats = {"5", ">10", "7"};
    assertThat(IC50.read(Map.of("IC50", 5.0, "IC50_values", repeats)::get).quantity())
        .hasToString("7");
    assertThat(IC50.read(Map.of("IC50", 6.0, "IC50_values", repeats)::get).quantity())
        .hasToString("6");
  }

  @ParameterizedTest
  @CsvSource({
    "1, true, true",
    "0.5, true, false",
    ">99.5, false, true",
    ">1, false, true",
    "<1, true, false",
    "<=1, true, ",
    ">=1, , true",
    "<5, , ",
    ">0.5, , "
  })
  void aBoundDecidesOnlyWhatItCan(String value, Boolean ifLower, Boolean ifHigher) {
    Assay lower = IC50.withThreshold(1);
    assertThat(lower.isActive(read(lower, value))).isEqualTo(ifLower);
    assertThat(lower.withBetter(Better.HIGHER).isActive(read(lower, value))).isEqualTo(ifHigher);
  }

  @ParameterizedTest
  @CsvSource({
    "IC50, 30, 3, 1",
    "IC50, 3, 30, -1",
    "IC50, >100, 1, >2",
    "IC50, 100, <1, >2",
    "IC50, >=100, <=1, >=2",
    "IC50, <100, 1, <2",
    "IC50, >100, >10, null",
    "IC50, 100, 0, null",
    "pIC50, 6.3, 7.3, 1",
    "pIC50, <4, 7, >3",
    "pIC50, ~4, 7, ~3"
  })
  void aGainCarriesItsQualifier(String name, String from, String to, String gain) {
    ValueScale scale = Assay.of(name).scale();
    assertThat(String.valueOf(scale.gain(RawValues.quantity(from), RawValues.quantity(to))))
        .isEqualTo(gain);
  }

  @Test
  void aMoleculeIsActiveIfMostOfItsClassesAre() {
    Assay screen = configured(Map.of("property", "outcome", "active", List.of("CA", 2L)));
    assertThat(screen.isActive(read(screen, "ca"))).isTrue();
    assertThat(screen.isActive(read(screen, 2.0))).isTrue();
    assertThat(screen.isActive(read(screen, List.of("CA", "CI")))).isFalse();
    assertThat(screen.isActive(read(screen, List.of("CA", "CI", "2")))).isTrue();
    assertThat(screen.isActive(read(screen, "n.d."))).isNull();
  }

  @Test
  void readsTheKeys() {
    Assay assay = configured(Map.of("property", "IC50", "better", "Higher", "active", 5L));
    assertThat(assay.scale()).isEqualTo(new ValueScale(Better.HIGHER, true));
    assertThat(assay.threshold()).isEqualTo(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> configured(Map.of("active", 5L)))
        .withMessageContaining("`active` needs `property`");
    for (Object active : List.of(List.of(), "<5", Map.of(), Double.NaN, List.of(" "))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> configured(Map.of("property", "IC50", "active", active)))
          .withMessageContaining("`active`: it must be a number");
    }
  }

  private static Assay configured(Map<String, Object> map) {
    return Assay.configured(new ConfigReader(map, Assay.keysAnd())).orElseThrow();
  }

  private static Measurement read(Assay assay, Object value) {
    return assay.read(Map.of(assay.property(), value)::get);
  }
}
