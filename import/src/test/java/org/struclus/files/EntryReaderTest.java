package org.struclus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.files.WholeFiles.gzip;
import static org.struclus.files.WholeFiles.read;
import static org.struclus.files.WholeFiles.summary;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.files.sd.SdReaderTest;
import org.struclus.files.text.Lines;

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
        "smiles,id\nCCO,éthyl alcohol\nc1ccccc1,007",
        "CCO, éthyl alcohol\nc1ccccc1, 007\n",
        "éthyl alcohol, CCO\n007, c1ccccc1\n",
        "éthyl alcohol CCO\n007 c1ccccc1\n",
        "id smiles\néthyl alcohol CCO\n007 c1ccccc1\n",
        "CCO \"éthyl alcohol\"\nc1ccccc1 007\n",
        "sep=;\nCCO;éthyl alcohol\nc1ccccc1;007\n",
        "Series C\nid\tsmiles\néthyl alcohol\tCCO\n007\tc1ccccc1\n",
        "SMILES export;\n;\n\"ID\";\"SMILES\"\r\r\n\"éthyl alcohol\";\"CCO\"\r\r\n;\n007;c1ccccc1;\n",
        "# smiles, as sold\nMolecule|Name\nCCO|éthyl alcohol\n\"# a|b\"\nc1ccccc1|007\n",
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
  void aQuotedValueGoesOnInTheNextLines() throws IOException {
    assertThat(fields("smiles\tnote\nC\t\"marsh\n\n# \"\"gas\"\"\"\n"))
        .isEqualTo(Map.of("note", "marsh\n\n# \"gas\""));
  }

  @Test
  void aStrayQuoteSpoilsOnlyItsRow() throws IOException {
    assertThat(summary(read("smiles,id\nCC,\"a\nCCO,b\nCCN,\"c\"\nCCS,\"d\nCCF,e\n")))
        .satisfiesExactly(
            row -> assertThat(row).contains("record=1", "not closed"),
            row -> assertThat(row).isEqualTo("b=CCO"),
            row -> assertThat(row).isEqualTo("c=CCN"),
            row -> assertThat(row).contains("record=4", "not closed"),
            row -> assertThat(row).isEqualTo("e=CCF"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "not_a_smiles bad\nCCO a\n",
        "smiles,id\nbad_smiles,name\nCCO,a\n",
        "this_is_not_smiles x\nCCO a\n",
        "C1CC,x\nCCO,a\n",
        "smiles,id\nCC O,x\nCCO,a\n"
      })
  void aBadFirstRecordIsNoHeader(String text) throws IOException {
    assertThat(summary(read(text))).hasSize(2).endsWith("a=CCO");
  }

  @Test
  void aHeaderOfUnknownWordsShowsItselfAboveNumbers() throws IOException {
    assertThat(fields("Formel;Masse;Anzahl\nCCO;46,07;1,250\n"))
        .isEqualTo(Map.of("Masse", 46.07, "Anzahl", 1.25));
  }

  @Test
  void aSignThatMaySeparateThousandsLeavesText() throws IOException {
    assertThat(fields("smiles;mass;n\nCCO;46,07;1.200\n"))
        .isEqualTo(Map.of("mass", 46.07, "n", "1.200"));
    assertThat(fields("smiles,price,well\nCCO,\"1,250\",1E10\n"))
        .isEqualTo(Map.of("price", "1,250", "well", "1E10"));
  }

  @Test
  void twoColumnsOfSmilesAreNamedWithTheKeyThatDecides() {
    assertThatThrownBy(() -> read("id,educt,yield\na,CCO,CC=O\n"))
        .hasMessageContainingAll("'educt' and 'yield'", "`smilesColumn`");
    assertThatThrownBy(() -> read("smiles_a,smiles_b\nC,N\n"))
        .hasMessageContaining("'smiles_a' and 'smiles_b'");
    assertThatThrownBy(() -> read("CCO\tCC=O\n")).hasMessageContaining("columns 1 and 2");
  }

  @Test
  void theIsomericSmilesOfPubChemIsPreferred() throws IOException {
    assertThat(summary(read("cid,canonicalsmiles,isosmiles\n5,FC=CF,F/C=C/F\n")))
        .containsExactly("5=F/C=C/F");
  }

  @Test
  void aColumnsNameIsNoSmiles() throws IOException {
    assertThat(summary(read("mol,CID,NSC\nCCCO,a,1\n"))).containsExactly("a=CCCO");
  }

  @Test
  void everyNameBeforeASmilesMayHaveASpace() throws IOException {
    assertThat(summary(read("name smiles\nethyl alcohol CCO\n")))
        .containsExactly("ethyl alcohol=CCO");
  }

  @Test
  void aColumnOfGradesIsNotTheSmiles() throws IOException {
    assertThat(summary(read("B,CCO\nC,C1CC\nF,CCCN\n")))
        .containsExactly("B=CCO", "C=C1CC", "F=CCCN");
  }

  @Test
  void anIdMayStartWithANumberSign() throws IOException {
    assertThat(summary(read("id,smiles\n#1,CCO\n# a note,CC\n2,CCN\n")))
        .containsExactly("#1=CCO", "2=CCN");
  }

  @Test
  void aTableMayHaveAColumnOfMolblocks() throws IOException {
    String text = "id,smiles,mol\na,CO,\"" + SdReaderTest.METHANOL + "\"\n";

    assertThat(summary(read(text))).containsExactly("a=CO");
  }

  private static Map<String, Object> fields(String text) throws IOException {
    return ((Entry.Structure) read(text).get(0)).fields();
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
  @CsvSource({"e 0 5 1, no earlier line", "v 1 C, a second time", "v 2, neither"})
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
    assertThatThrownBy(() -> read("@<TRIPOS>MOLECULE\nx\n")).hasMessageContaining("mol2");
    assertThatThrownBy(() -> read("BZh91AY")).hasMessageContaining("bzip2 data is damaged");
    assertThatThrownBy(() -> read("id,mass\na1,4\n"))
        .hasMessageContainingAll("smilesColumn", "id, mass");
    assertThatThrownBy(() -> read("C\n" + "C".repeat(Lines.MAX_LENGTH + 1)))
        .hasMessageContaining("line 2 is longer");
  }
}
