package org.struclus.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.struclus.chemistry.Preparation;
import org.struclus.chemistry.StructureException;
import org.struclus.files.graphs.TuDatasetTest;
import org.struclus.files.opening.Packed;
import org.struclus.files.sd.SdReaderTest;

/** Damaged files give numbered records or a reason, and never another exception. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("struclus.fuzz", 400);
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "\t",
          "\n",
          "\r",
          "\"",
          "#",
          "|",
          ",",
          ";",
          "t",
          "v",
          "e",
          "0",
          "1",
          "4",
          "9",
          "-",
          "C",
          "\0",
          "\u00ff",
          "$$$$\n",
          "M  END\n",
          "> <",
          "->",
          "~",
          "(",
          ")",
          ".",
          "%");

  static Stream<String> files() {
    return Stream.of(
        "t # 0\nv 0 C\nv 1 O\ne 0 1 2\nt # 1\nv 0 N\nt # -1\n",
        "smiles\tid\nCCO\tethyl alcohol\nc1ccccc1\t007\n",
        "N->[Pt](Cl)<-n1ccccc1 a b\n*C(C)O |$R1$,Z:1,C:1.2| c\n",
        "Title\nid,smiles,note\n1,CCO,\"a,\nb\"\n2,CCN,4.5\n",
        SdReaderTest.CLEAN);
  }

  @ParameterizedTest
  @MethodSource("files")
  void aDamagedFile(String file) throws IOException {
    Random random = new Random(1);
    int usable = 0;
    for (int i = 0; i < ROUNDS; i++) {
      String text = damaged(file, random);
      try {
        usable += usable(WholeFiles.read(text));
      } catch (UnreadableFileException e) {
        assertThat(e).message().isNotBlank();
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(usable).isGreaterThan(ROUNDS / 10);
  }

  @Test
  void aDamagedTuDataset() throws IOException {
    Random random = new Random(1);
    List<String> names = TuDatasetTest.FILES.keySet().stream().sorted().toList();
    int usable = 0;
    for (int i = 0; i < ROUNDS; i++) {
      String name = names.get(i % names.size());
      String text = damaged(TuDatasetTest.FILES.getOrDefault(name, ""), random);
      try {
        usable += usable(TuDatasetTest.read(Map.of(name, text)));
      } catch (UnreadableFileException e) {
        assertThat(e).message().isNotBlank();
      }
    }
    assertThat(usable).isGreaterThan(ROUNDS / 10);
  }

  static Stream<byte[]> packedFiles() throws IOException {
    String table = "smiles,id\nCCO,a\n";
    return Stream.of(
        Packed.bzip2(table),
        Packed.xz(table),
        Packed.zip("a.csv", table, "b.sdf", SdReaderTest.CLEAN),
        Packed.tar("a.csv", table, "b.csv.xz", Packed.xz(table)));
  }

  @ParameterizedTest
  @MethodSource("packedFiles")
  void aDamagedPackedFile(byte[] file) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < ROUNDS; i++) {
      byte[] bytes = file.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        usable(Packed.read(bytes));
      } catch (UnreadableFileException e) {
        assertThat(e).message().isNotBlank();
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aDamagedSheet() throws IOException {
    Random random = new Random(1);
    String rows =
        Packed.row("smiles", "<c t='s'><v>0</v></c>", "made")
            + Packed.row("CCO", "<c r='B2'><v>1.5</v></c>", "<c s='1'><f>A1</f><v>45351</v></c>");
    int usable = 0;
    for (int i = 0; i < ROUNDS / 2; i++) {
      try {
        usable +=
            usable(
                Packed.read(Packed.workbook("", "<si><t>id</t></si>", "", damaged(rows, random))));
      } catch (UnreadableFileException e) {
        assertThat(e).message().isNotBlank();
      }
    }
    assertThat(usable).isPositive();
  }

  private static int usable(List<Entry> entries) {
    int usable = 0;
    for (int e = 0; e < entries.size(); e++) {
      Entry entry = entries.get(e);
      assertThat(entry.place().record()).isEqualTo(e + 1);
      try {
        if (entry instanceof Entry.Structure structure) {
          assertThat(Preparation.DEFAULT.graph(structure.molecule()).canonical())
              .as(structure.smiles())
              .isEqualTo(Preparation.DEFAULT.graph(structure.smiles()).canonical());
        }
        usable += entry instanceof Entry.Problem ? 0 : 1;
      } catch (StructureException bad) {
        assertThat(bad).message().isNotBlank();
      }
    }
    return usable;
  }

  private static String damaged(String file, Random random) {
    StringBuilder text = new StringBuilder(file);
    for (int edits = random.nextInt(4); edits >= 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
