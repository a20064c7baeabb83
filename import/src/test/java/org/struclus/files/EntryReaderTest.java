package org.struclus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.chemistry.Molecule;

class EntryReaderTest {
  private static final String CLEAN = "CCO\téthyl alcohol\nc1ccccc1\t007\n";
  private static final List<String> EXPECTED = List.of("éthyl alcohol=CCO", "007=c1ccccc1");
  private static final String GRAPHS = "t # 0\nv 0 C\nv 1 O\ne 0 1 2\nt # 1\nv 0 N\nt # -1\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "CCO éthyl alcohol\r\n\r\n  c1ccccc1   007  ",
        "CCO éthyl alcohol\rc1ccccc1\t007\r",
        "SMILES Name\nCCO éthyl alcohol\nc1ccccc1 007\n",
        "#SMILES\tID\n" + CLEAN,
        "# SMILES from a vendor\n" + CLEAN,
        "My SMILES file\n\ncanonical_smiles\tid\n" + CLEAN + "\t\t\n",
        "ID\tSmiles\néthyl alcohol\tCCO\nID\tSmiles\n007\tc1ccccc1\n",
        "éthyl alcohol\tCCO\n007\tc1ccccc1\n",
        "\"smiles\"\t\"id\"\n\"CCO\"\t\"éthyl alcohol\"\nc1ccccc1\t\"007\"\n"
      })
  void findsTheLayout(String text) throws IOException {
    assertThat(summary(read(text))).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void findsTheEncodingPackedOrNot(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + CLEAN).getBytes(Charset.forName(charset));

    assertThat(summary(read(bytes, ReadOptions.DETECT))).isEqualTo(EXPECTED);
    assertThat(summary(read(gzip(bytes), ReadOptions.DETECT))).isEqualTo(EXPECTED);
  }

  @Test
  void otherColumnsBecomeFieldsAndTheRecordNumberTheId() throws IOException {
    Entry.Structure entry =
        (Entry.Structure)
            read("smiles\tclass\tn\tcode\tn\tgap\tlogP\nC\tgas\t3\t007\t4\t\t-1.5\n").get(0);

    assertThat(entry.id()).isEqualTo("1");
    assertThat(entry.fields())
        .isEqualTo(Map.of("class", "gas", "n", 3L, "code", "007", "n_5", 4L, "logP", -1.5));
  }

  @Test
  void aStrayByteLeavesTheRestOfItsLineUtf8() throws IOException {
    byte[] bytes = "C ?-é".getBytes(UTF_8);
    bytes[2] = (byte) 0xb5;

    assertThat(summary(read(bytes, ReadOptions.DETECT))).containsExactly("µ-é=C");
  }

  @Test
  void anotherCodePageIsNotMisread() {
    byte[] bytes = "C метан".getBytes(Charset.forName("windows-1251"));

    assertThatThrownBy(() -> read(bytes, ReadOptions.DETECT)).hasMessageContaining("as UTF-8");
  }

  @Test
  void aQuotedValueThatGoesOnInTheNextLineIsNotCutShortInSilence() throws IOException {
    assertThat(read("smiles\tnote\nC\t\"marsh\ngas\"\n").get(0)).isInstanceOf(Entry.Problem.class);
  }

  @Test
  void aCxsmilesKeepsItsExtension() throws IOException {
    assertThat(summary(read("*C |$R1;$| methyl\n"))).containsExactly("methyl=*C |$R1;$|");
  }

  @Test
  void columnsCanBeChosenByNameOrPosition() throws IOException {
    byte[] bytes = "key\tsalt\tparent\nk\tCN.Cl\tCN\n".getBytes(UTF_8);

    assertThat(summary(read(bytes, new ReadOptions(null, "PARENT", "1")))).containsExactly("k=CN");
  }

  @Test
  void aRowWithMoreValuesThanColumnsIsAProblem() throws IOException {
    assertThat(summary(read("smiles id class\nCC(O)=O acetic acid acids\nC methane gases\n")))
        .satisfiesExactly(
            first -> assertThat(first).contains("4 values"),
            second -> assertThat(second).isEqualTo("methane=C"));
  }

  @Test
  void readsGspan() throws IOException {
    assertThat(read(GRAPHS))
        .containsExactly(
            new Entry.Graph(
                new Entry.Place(1, 1),
                "0",
                new PlainGraph(List.of("C", "O"), List.of(new PlainGraph.Edge(0, 1, "2")))),
            new Entry.Graph(new Entry.Place(2, 5), "1", new PlainGraph(List.of("N"), List.of())));
  }

  @ParameterizedTest
  @CsvSource({
    "e 0 5 1, no earlier line",
    "e 0 0 1, to itself",
    "e 1 0 2, another label",
    "v 1 C, a second time",
    "v 2, neither"
  })
  void aBadLineSpoilsOnlyItsGraph(String line, String reason) throws IOException {
    List<Entry> entries = read("t # 9\nv 0 C\nv 1 C\ne 0 1 1\n" + line + "\n" + GRAPHS);

    assertThat(((Entry.Problem) entries.get(0)).reason()).contains("line 5", reason);
    assertThat(entries.subList(1, entries.size()))
        .hasSize(2)
        .hasOnlyElementsOfType(Entry.Graph.class);
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    byte[] packed = gzip(CLEAN.getBytes(UTF_8));

    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9), ReadOptions.DETECT))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("smiles,id\nCCO,a\n")).hasMessageContaining("commas");
    assertThatThrownBy(() -> read("x\n\n\n  1  0  0  0  0  0  0  0  0  0999 V2000\n"))
        .hasMessageContaining("SD or MOL");
    assertThatThrownBy(() -> read("C\n" + "C".repeat(Lines.MAX_LENGTH + 1)))
        .hasMessageContaining("line 2 is longer");
  }

  @Test
  void aDamagedFileGivesNumberedRecordsOrAReason() throws IOException {
    Random random = new Random(1);
    String alphabet = " \t\n\r\"#|,tve01C\0\u00ff";
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? GRAPHS : "smiles\tid\n" + CLEAN);
      for (int edits = 0; edits < 4; edits++) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(4), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try {
        List<Entry> entries = read(text.toString());
        for (int e = 0; e < entries.size(); e++) {
          assertThat(entries.get(e).place().record()).isEqualTo(e + 1);
        }
      } catch (UnreadableFileException e) {
        assertThat(e).message().isNotBlank();
      }
    }
  }

  @Test
  void realSmilesFilesGiveTheCountsOfAnotherToolkit() throws IOException {
    String data = System.getProperty("struclus.data", "");
    assumeFalse(data.isEmpty(), "the property struclus.data names no folder of reference data");
    List<String[]> files =
        Files.readAllLines(Path.of(data, "formats", "expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[0].endsWith(".smi"))
            .toList();
    assertThat(files).isNotEmpty();
    for (String[] file : files) {
      List<Molecule> molecules =
          read(Files.readAllBytes(Path.of(data, "formats", file[0])), ReadOptions.DETECT).stream()
              .map(entry -> ((Entry.Structure) entry).molecule())
              .toList();
      long atoms =
          molecules.stream()
              .flatMap(molecule -> molecule.atoms().stream())
              .filter(atom -> atom.atomicNumber() > 1)
              .count();
      int bonds = molecules.stream().mapToInt(molecule -> molecule.bonds().size()).sum();
      assertThat(molecules.size() + " " + atoms + " " + bonds)
          .as(file[0])
          .isEqualTo(file[1] + " " + file[2] + " " + file[3]);
    }
  }

  private static List<Entry> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), ReadOptions.DETECT);
  }

  private static List<Entry> read(byte[] bytes, ReadOptions options) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (EntryReader reader = EntryReader.open(new ByteArrayInputStream(bytes), options)) {
      for (Entry entry; (entry = reader.next()) != null; ) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private static List<String> summary(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry instanceof Entry.Structure it
                    ? it.id() + "=" + it.smiles()
                    : entry.toString())
        .toList();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
