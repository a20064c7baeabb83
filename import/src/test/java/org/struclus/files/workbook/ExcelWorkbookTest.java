package org.struclus.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.files.WholeFiles.summary;
import static org.struclus.files.opening.Packed.read;
import static org.struclus.files.opening.Packed.row;
import static org.struclus.files.opening.Packed.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.files.Entry;

class ExcelWorkbookTest {
  private static final String HEADER = row("smiles", "id", "value");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>1.234</v></c>                       | Double | 1.234
          <c><v>1.2339999999999999858</v></c>       | Double | 1.234
          <c><v>1.5E-9</v></c>                      | Double | 1.5E-9
          <c><v>1.25E+3</v></c>                     | Long   | 1250
          <c><f>A1*2</f><v>4.5</v></c>              | Double | 4.5
          <c t='str'><f>A1</f><v>high</v></c>       | String | high
          <c t='b'><v>1</v></c>                     | String | TRUE
          <c t='e'><v>#DIV/0!</v></c>               | String | #DIV/0!
          <c s='1'><v>45351</v></c>                 | String | 2024-02-29
          <c s='1'><v>45351.75</v></c>              | String | 2024-02-29T18:00:00
          <c s='2'><v>7</v></c>                     | String | 00007
          <c s='3'><v>2.5</v></c>                   | Double | 2.5
          <c t='s'><v>0</v></c>                     | String | IC50 "x"
          """)
  void aCellKeepsItsValue(String cell, String type, String expected) throws IOException {
    String rich = "<si><r><t>IC</t></r><r><t>50_x0020_\"x\"</t></r></si>";

    Object value = fields(workbook("", rich, "", HEADER + row("CCO", "a", cell))).get("value");

    assertThat(value).hasToString(expected);
    assertThat(value.getClass().getSimpleName()).isEqualTo(type);
  }

  @Test
  void aNumberIsNoThousandBesideDecimalCommas() throws IOException {
    String rows = HEADER + row("CCO", "a", "<c><v>1.234</v></c>") + row("CCN", "b", "4,76");

    assertThat(fields(workbook("", "", "", rows))).containsEntry("value", 1.234);
  }

  @Test
  void numbersDoNotSayWhichDecimalSignTheTextBesideThemHas() throws IOException {
    String rows = HEADER + row("CCO", "a", "&gt;1,250") + row("CCN", "b", "<c><v>4.5</v></c>");

    Entry.Structure doubtful = (Entry.Structure) read(workbook("", "", "", rows)).get(0);

    assertThat(doubtful.fields()).containsEntry("value", ">1,250");
    assertThat(doubtful.notes().remarks()).singleElement().asString().contains("1250 or 1.250");
    assertThat(fields(workbook("", "", "", rows + row("CCC", "c", "&lt;0,5"))))
        .containsEntry("value", ">1.250");
  }

  @Test
  void aNumberAsAnIdKeepsItsDigits() throws IOException {
    String rows = HEADER + row("CCO", "<c><v>1.234</v></c>");

    assertThat(summary(read(workbook("", "", "", rows)))).containsExactly("1.234=CCO");
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    String rows = HEADER + row("CCO", "a", "<c s='1'><v>43889</v></c>");

    assertThat(fields(workbook("date1904='1'", "", "", rows))).containsEntry("value", "2024-02-29");
  }

  @Test
  void titlesGapsAndLineBreaksLeaveRowsAndColumnsInPlace() throws IOException {
    String rows =
        row("Screen of May")
            + "<row/>"
            + row("#", "smiles", "note", "id")
            + row("<c t='e'><v>#N/A</v></c>", "CCO", "one_x000D_\ntwo\tthree", "a")
            + row("<c/>", "c1ccccc1", "<c r='D5'><v>17</v></c>");

    List<Entry> entries = read(workbook("", "", "", rows));

    assertThat(summary(entries)).containsExactly("a=CCO", "17=c1ccccc1");
    assertThat(((Entry.Structure) entries.get(0)).fields())
        .containsEntry("note", "one\ntwo\tthree");
    assertThat(entries.get(1).place().describe()).isEqualTo("row 5 of sheet 'Data'");
  }

  @Test
  void everySheetWithMoleculesIsReadAndAnotherIsNamed() throws IOException {
    String data = HEADER + row("CCO", "a");
    String notes = row("Made in May") + row("I") + row("Ask me");

    assertThat(summary(read(workbook("", "", row("id", "SMILES") + row("b", "CCN"), data))))
        .containsExactly("b=CCN", "a=CCO");
    assertThat(summary(read(workbook("", "", notes, data))))
        .satisfiesExactly(
            it -> assertThat(it).contains("sheet 'Notes' is not read"),
            it -> assertThat(it).isEqualTo("a=CCO"));
    assertThatThrownBy(() -> read(workbook("", "", "", row("id", "mass") + row("a1", "4"))))
        .hasMessageContainingAll("sheet 'Data'", "id, mass");
  }

  private static Map<String, Object> fields(byte[] workbook) throws IOException {
    return ((Entry.Structure) read(workbook).get(0)).fields();
  }
}
