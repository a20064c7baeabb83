package org.struclus.files.foreign;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.struclus.files.opening.Packed.bytes;
import static org.struclus.files.opening.Packed.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.WholeFiles;
import org.struclus.files.sd.SdReaderTest;

class ForeignFormatTest {
  static Stream<Arguments> files() throws IOException {
    return Stream.of(
        arguments("Maestro", "{\n s_m_m2io_version\n :::\n 2.0.0\n}\nf_m_ct {\n B\n"),
        arguments("DataWarrior", "<datawarrior-fileinfo>\n<version=\"3.3\">\n"),
        arguments("JSON", "[\n {\"smiles\": \"CCO\"}\n]"),
        arguments("JSON", "{\"a\":\"" + "C".repeat(1_100_000) + "\"}"),
        arguments("JSON", "{\r\n \"smiles\": \"CCO\"}".getBytes(UTF_16)),
        arguments("YAML", "---\n- smiles: CCO\n  id: a\n"),
        arguments("mol2", "# made in May\n\n@<TRIPOS>MOLECULE\nx\n"),
        arguments("PDB", "COMPND    x\nHETATM    1  C   UNL     1       0.0   0.0   0.0\n"),
        arguments("CIF", "data_EOH\n#\n_chem_comp.id EOH\n"),
        arguments("XYZ", "2\n\nC 0.0 0.0 0.0\nO 1.1 0.0 0.0\n"),
        arguments("RDF", "$RDFILE 1\n$DATM\n$MFMT\n" + SdReaderTest.METHANOL),
        arguments("CML", "<?xml version=\"1.0\"?>\n<molecule id=\"a\">"),
        arguments("MRV", "<cml><MDocument>"),
        arguments("CDXML", "<?xml version=\"1.0\"?>\n<!DOCTYPE CDXML SYSTEM \"cdxml.dtd\">"),
        arguments("HTML", "<!DOCTYPE html>\n<p>Not found"),
        arguments("XML", "<compounds>\n <smiles>CCO</smiles>\n"),
        arguments("CDX", "VjCD0100\4\3\2\1"),
        arguments("PDF", "%PDF-1.4\n"),
        arguments("Parquet", "PAR1\25\4"),
        arguments("pickle", "\200\4\225".getBytes(ISO_8859_1)),
        arguments("PNG", "\211PNG\r\n".getBytes(ISO_8859_1)),
        arguments("zstd", "(\265/\375".getBytes(ISO_8859_1)),
        arguments(".xls", "\320\317\21\340".getBytes(ISO_8859_1)),
        arguments(".xlsb", zip("[Content_Types].xml", "", "xl/workbook.bin", "")),
        arguments(".ods", zip("mimetype", "", "content.xml", "")),
        arguments("Word", zip("word/document.xml", "")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void isRefusedByItsContentAlsoWhenPacked(String format, Object content) throws IOException {
    byte[] plain = bytes(content);
    for (byte[] file : List.of(plain, WholeFiles.gzip(plain), zip("a.txt", plain))) {
      assertThatThrownBy(() -> read("a.txt", file))
          .isInstanceOf(UnreadableFileException.class)
          .hasMessageContainingAll(format, "a format that is not read");
    }
  }

  @Test
  void aNameCountsUnlessTheContentIsMolecules() throws IOException {
    assertThatThrownBy(() -> read("a.MAE.gz", WholeFiles.gzip(bytes("B\n:::\nC\n"))))
        .hasMessageContaining("Maestro");
    assertThat(WholeFiles.summary(read("export.xls", bytes("id\tsmiles\na\tCCO\n"))))
        .containsExactly("a=CCO");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PAR1",
        "BM",
        "{1}",
        "[1]",
        "<ID>",
        "<molecule>",
        "HEADER",
        "data_1",
        "BZh1",
        "MODEL 1"
      })
  void anOddIdOrTitleIsNoSignature(String word) throws IOException {
    String molfile = word + SdReaderTest.METHANOL.substring(SdReaderTest.METHANOL.indexOf('\n'));

    assertThat(WholeFiles.summary(read("a", bytes(word + ",CCO\n"))))
        .containsExactly(word + "=CCO");
    assertThat(read("a", bytes(molfile))).singleElement().isInstanceOf(Entry.Structure.class);
  }

  private static List<Entry> read(String name, byte[] file) throws IOException {
    return WholeFiles.all(
        EntryReader.open(new ByteArrayInputStream(file), name, ReadOptions.DETECT, () -> {}));
  }
}
