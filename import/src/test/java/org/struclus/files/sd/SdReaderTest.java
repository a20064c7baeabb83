package org.struclus.files.sd;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.files.WholeFiles.gzip;
import static org.struclus.files.WholeFiles.read;
import static org.struclus.files.WholeFiles.summary;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.struclus.files.Entry;
import org.struclus.files.ReadOptions;

public class SdReaderTest {
  public static final String METHANOL =
      """
      wood spirit
        Sketch            2D

        2  1  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 C   0  0
          1.0000    0.0000    0.0000 O   0  0
        1  2  1  0
      M  END
      """;
  public static final String CYANIDE =
      """

        Sketch            2D

        0  0  0     0  0            999 V3000
      M  V30 BEGIN CTAB
      M  V30 COUNTS 2 1 0 0 0
      M  V30 BEGIN ATOM
      M  V30 1 C 0 0 0 0 -
      M  V30 CHG=-1
      M  V30 2 N 1 0 0 0
      M  V30 END ATOM
      M  V30 BEGIN BOND
      M  V30 1 3 1 2
      M  V30 END BOND
      M  V30 END CTAB
      M  END
      """;
  public static final String CLEAN = METHANOL + "> <mass>\n32.04\n\n$$$$\n" + CYANIDE + "$$$$\n";

  static Stream<String> savedOtherwise() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace("\n", "  \n").replace("-  \n", "-\n"),
        CLEAN.replace("$$$$\n", "$$$$\n\n\n"),
        CLEAN.replace("$$$$\n\n", "$$$$\n"),
        CLEAN.replace("$$$$\n", ""),
        CLEAN.replace("32.04\n\n", "32.04\n"),
        CLEAN.replace("999 V2000", ""),
        "\uFEFF# an export\n\n" + CLEAN + "# the end\n",
        CLEAN.substring(0, CLEAN.length() - "\n$$$$\n".length()));
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void readsTheSameRecords(String text) throws IOException {
    for (byte[] bytes : List.of(text.getBytes(UTF_8), gzip(text.getBytes(UTF_16)))) {
      List<Entry> entries = read(bytes, ReadOptions.DETECT);

      assertThat(summary(entries)).containsExactly("wood spirit=CO", "2=[C-]#N");
      assertThat(((Entry.Structure) entries.get(0)).fields()).isEqualTo(Map.of("mass", 32.04));
    }
  }

  @Test
  void fieldsKeepTheirTypesLinesAndRepeats() throws IOException {
    String fields =
        ">  <ID>  (1)\n007\n\n> <IC50>\n>10000\n\n> <n>\n3\n\n> <n>\n4\n\n> <gap>\n\n> 7 <note>\na\nb\n\nc\n\n";
    Entry.Structure entry = (Entry.Structure) read(METHANOL + fields).get(0);

    assertThat(entry.id()).isEqualTo("007");
    assertThat(entry.name()).isEqualTo("wood spirit");
    assertThat(entry.fields())
        .isEqualTo(Map.of("IC50", ">10000", "n", 3L, "n_2", 4L, "note", "a\nb\n\nc"));
  }

  @Test
  void theIdFieldCanBeChosen() throws IOException {
    byte[] bytes = (METHANOL + "> <id>\na\n\n> <Lot>\nb\n\n").getBytes(UTF_8);

    assertThat(summary(read(bytes, new ReadOptions(null, null, "lot")))).containsExactly("b=CO");
    assertThat(summary(read(bytes, new ReadOptions(null, null, "title"))))
        .containsExactly("wood spirit=CO");
    assertThatThrownBy(() -> read(bytes, new ReadOptions(null, null, "key")))
        .hasMessageContainingAll("'key'", "id, Lot");
  }

  @Test
  void aRecordThatIsCutShortSpoilsNoOther() throws IOException {
    String cut = METHANOL.substring(0, METHANOL.indexOf("  1  2  1"));

    for (String delimiter : List.of("$$$$\n", "")) {
      assertThat(summary(read(cut + delimiter + CLEAN)))
          .satisfiesExactly(
              record -> assertThat(record).contains("record=1", "M  END"),
              record -> assertThat(record).isEqualTo("wood spirit=CO"),
              record -> assertThat(record).isEqualTo("3=[C-]#N"));
    }
  }

  @Test
  void anOversizedRecordSpoilsNoOther() throws IOException {
    String big = METHANOL + "> <x>\n" + "y\n".repeat(SdRecord.MAX_LINES) + "\n$$$$\n";

    assertThat(summary(read(big + METHANOL)))
        .satisfiesExactly(
            record -> assertThat(record).contains("longer than"),
            record -> assertThat(record).isEqualTo("wood spirit=CO"));
  }
}
