package org.struclus.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemberCsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-2+3", "@SUM(A1)", "\tx", "\r=1", "  =1", "\n=1"})
  void aFormulaBecomesText(String text) throws IOException {
    assertThat(csv(List.of("name"), text)).isEqualTo("name\r\n\"'" + text + "\"\r\n");
  }

  @Test
  void aColumnsNameBecomesTextToo() throws IOException {
    assertThat(csv(List.of("id", "=A1"), 1, 2)).isEqualTo("id,'=A1\r\n1,2\r\n");
  }

  @Test
  void structuresAndNamesStayAsTheyAre() throws IOException {
    for (String text : List.of("O=C(O)C", "[#6]-;@[#7]", "(-)-menthol", "咖啡因")) {
      assertThat(csv(List.of("name"), text)).isEqualTo("name\r\n\"" + text + "\"\r\n");
    }
  }

  @Test
  void numbersAreBareAndNullIsEmpty() throws IOException {
    assertThat(csv(List.of("id", "clusterId", "smarts", "coverage"), "007", -1L, null, 0.5))
        .isEqualTo("id,clusterId,smarts,coverage\r\n\"007\",-1,,0.5\r\n");
  }

  private static String csv(List<String> columns, Object... values) throws IOException {
    StringWriter out = new StringWriter();
    new MemberCsv(out, columns).write(Arrays.asList(values));
    return out.toString();
  }
}
