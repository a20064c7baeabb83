package org.struclus.launcher.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Values;

class MemberExportTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\tx", "\r=1", "  =1", "\n=1"})
  void aFormulaBecomesText(String text) {
    assertThat(MemberExport.cell(Values.value(text))).isEqualTo("'" + text);
  }

  @Test
  void structuresNamesAndNumbersStayAsTheyAre() {
    for (Object value : new Object[] {"O=C(O)C", "[#6]-;@[#7]", "(-)-menthol", "咖啡因", -1L, 0.5}) {
      assertThat(MemberExport.cell(Values.value(value))).isEqualTo(value);
    }
  }
}
