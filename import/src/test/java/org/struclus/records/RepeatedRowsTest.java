package org.struclus.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.opening.Packed;
import org.struclus.work.Workers;

class RepeatedRowsTest {
  private final MemoryStore store = new MemoryStore((id, record) -> {});

  // Files are joined by " + ", and their rows by "/".
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t;p/A;5/B;900               | {p=5, p_values=[5, 900], t=A, t_values=[A, B]}
          p;w/5;46/5;46/7.5;46        | {p=5, p_values=[5.0, 5.0, 7.5], w=46}
          p/5/7/5                     | {p=5, p_values=[5, 7, 5]}
          p/5/5.0                     | {p=5}
          p/5/0,5/>10                 | {p=5, p_values=[5, 0.5, >10]}
          p;q/5;/;x/;x/;y             | {p=5, q=x, q_values=[x, x, y]}
          p;q/5;/6;x/;y               | {p=5, p_values=[5, 6], q=x, q_values=[x, y]}
          p/5/7 + p/7/5 + p/9         | {p=5, p_values=[5, 7, 9]}
          t;p/A;5/B;9 + t;p/C;5/A;9   | {p=5, p_values=[5, 9, 5, 9], t=A, t_values=[A, B, C, A]}
          t;p/A;5/B;5 + t;p/C;7       | {p=5, p_values=[5, 7], t=A, t_values=[A, B, C]}
          p/5/7 + p;q/5;x/7;y         | {p=5, p_values=[5, 7], q=x, q_values=[x, y]}
          p;p_values/5;x              | {p=5, p_values=x}
          p;p_values/5;x/7;y/8;z      | {p=5, p_values=[5, 7, 8], source_p_values=x, source_p_values_values=[x, y, z]}
          p;p_values/5;x/5;y + p/7    | {p=5, p_values=[5, 7], source_p_values=x, source_p_values_values=[x, y]}
          p/5/7 + p_values/x          | {p=5, p_values=[5, 7], source_p_values=x}
          """)
  void allAreKeptAndNoneTwice(String files, String expected) throws Exception {
    for (int imports = 0; imports < 2; imports++) {
      for (String file : files.split(" \\+ ", -1)) {
        assertThat(load(List.of(file.split("/", -1))).problems()).isEmpty();
      }
      assertThat(stored()).isEqualTo(expected);
    }
  }

  @Test
  void whatTheReleaseDroppedIsAddedAndWhatItMisreadIsCorrected() throws Exception {
    RecordParser.Result first =
        RecordParser.parse(
            new Entry.Structure(
                new Entry.Place(1, 2), "a", "a", "CCO", Map.of("p", 1.25, "q", ">1,5")));
    store.add("a", (ParsedRecord) first);

    ImportSummary summary = load(List.of("p;q", "1.250;>1,5", "850;0,5"));

    assertThat(stored()).isEqualTo("{p=1250, p_values=[1250, 850], q=>1.5, q_values=[>1.5, 0.5]}");
    assertThat(summary.problems()).singleElement().asString().contains("1.25 ", "by 1250");
  }

  @Test
  void aRowThatWasStoredAsItsScaffoldIsNotStoredAgain() throws Exception {
    Map<String, Object> fields = Map.of("Molecule", "Cc1ccccc1");
    Entry.Structure former =
        new Entry.Structure(new Entry.Place(1, 2), "a", "a", "c1ccccc1", fields);
    store.add("a", (ParsedRecord) RecordParser.parse(former));

    ImportSummary summary =
        load(Packed.bytes("id,scaffold,Molecule\na,c1ccccc1,Cc1ccccc1\na,c1ccccc1,Oc1ccccc1\n"));

    assertThat(summary.duplicates()).isOne();
    assertThat(summary.problems().get(0).reason()).contains("'a' is already stored", "'scaffold'");
    assertThat(stored()).isEqualTo("{Molecule=Cc1ccccc1}");
    assertThat(store.properties("a#2")).containsEntry("smiles", "Oc1ccccc1");
  }

  @Test
  void theFilesAndSheetsOfAnArchiveAddToOneListEachByItsOwnDecimalSign() throws Exception {
    String sheet = Packed.row("id", "smiles", "p") + Packed.row("a", "OCC", "<c><v>1.125</v></c>");
    byte[] archive =
        Packed.zip(
            "1.csv", "id;smiles;p\na;CCO;1.250\na;CCO;0,5\n",
            "2.xlsx", Packed.workbook("", "", "", sheet),
            "3.tsv", "id\tsmiles\tp\na\tCCO\t2,500\n");

    for (int imports = 0; imports < 2; imports++) {
      assertThat(load(archive).problems())
          .singleElement()
          .asString()
          .contains("'2,500'", "line 2 of '3.tsv'");
      assertThat(stored()).isEqualTo("{p=1250, p_values=[1250, 0.5, 1.125, 2,500]}");
    }
  }

  @Test
  void rowsWithGapsAndEqualValuesGiveEachColumnAsItIs() throws Exception {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>(List.of("p;q"));
    List<String> cells = List.of("", "1", "2", "3");
    for (int i = 0; i < 3_000; i++) {
      rows.add(cells.get(random.nextInt(4)) + ";" + cells.get(random.nextInt(4)));
    }
    long[] column =
        rows.stream()
            .skip(1)
            .filter(row -> !row.startsWith(";"))
            .mapToLong(row -> row.charAt(0) - '0')
            .toArray();

    for (int imports = 0; imports < 3; imports++) {
      load(rows);
      assertThat(store.properties("a").get("p_values")).isEqualTo(column);
      if (imports == 1) {
        Collections.reverse(rows.subList(1, rows.size()));
      }
    }
  }

  @Test
  void aListEndsAtItsLimitWithAProblem() throws Exception {
    List<String> rows = new ArrayList<>(List.of("p"));
    LongStream.rangeClosed(0, 50_000).forEach(i -> rows.add(Long.toString(i)));

    assertThat(load(rows).problems()).singleElement().asString().contains("50001", "left out");
    assertThat(store.properties("a").get("p_values"))
        .isEqualTo(LongStream.range(0, 50_000).toArray());
  }

  @Test
  void aRemarkOnAColumnIsListedAfterAnyNumberOfBadRecords() throws Exception {
    List<String> rows = new ArrayList<>(List.of("p"));
    rows.addAll(Collections.nCopies(300, "1;2"));
    rows.addAll(1, List.of("x"));
    rows.add("1,250");

    assertThat(load(rows).problems()).hasSize(100).last().asString().contains("'1,250'");
  }

  private String stored() {
    Map<String, String> shown = new TreeMap<>();
    store
        .properties("a")
        .forEach(
            (key, value) -> {
              String text = Arrays.deepToString(new Object[] {value});
              shown.put(key, text.substring(1, text.length() - 1));
            });
    shown.keySet().removeAll(List.of("name", "smiles"));
    return shown.toString();
  }

  private ImportSummary load(List<String> rows) throws Exception {
    String text = rows.stream().collect(Collectors.joining("\na;CCO;", "id;smiles;", "\n"));
    return load(text.getBytes(UTF_8));
  }

  private ImportSummary load(byte[] file) throws Exception {
    ImportPipeline pipeline =
        new ImportPipeline(RecordSink.inOrder(store), Workers.onCallingThread(), false);
    try (EntryReader reader =
        EntryReader.open(new ByteArrayInputStream(file), ReadOptions.DETECT)) {
      pipeline.run(reader, () -> {});
    }
    return pipeline.counts().summary("d");
  }
}
