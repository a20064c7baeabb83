package org.struclus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.chemistry.StructureException;
import org.struclus.files.sd.SdReaderTest;

/** Reads files far larger than the heap, in a JVM of their own. */
class LargeFilesTest {
  @Test
  void hugeFilesAreStreamedOrRefusedInASmallHeap() throws IOException, InterruptedException {
    String output = SmallHeap.run(LargeFilesTest.class, 96);

    assertThat(output.lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("line 1 is longer than"),
            line -> assertThat(line).contains("no record ends"),
            line -> assertThat(line).contains("200 times its size"),
            line -> assertThat(line).startsWith("2 records").contains("it is longer than"),
            line -> assertThat(line).startsWith("1 records").contains("more than 32767 vertices"),
            line -> assertThat(line).startsWith("1 records").contains("at most 3000"),
            line -> assertThat(line).startsWith("1201 records").contains("not closed"),
            line -> assertThat(line).isEqualTo("1200 records"),
            line -> assertThat(line).startsWith("1 records").contains("at most 10000"),
            line -> assertThat(line).startsWith("0 records").contains("500 empty members"));
  }

  @Test
  void aBatchOfLongLabelsOrIdsWeighsAsMuchAsOneOfLongFields() throws IOException {
    String wide = "x".repeat(500_000);
    long field = WholeFiles.read("smiles,id,note\nC,a," + wide + "\n").get(0).weight();

    assertThat(
            WholeFiles.read(
                "t # 0\nv 0 W\nt # W\nv 0 a\nt # 2\nv 0 a\ne 0 0 W\n".replace("W", wide)))
        .hasSize(3)
        .allSatisfy(graph -> assertThat(graph.weight()).isBetween(field / 2, field * 2));
    assertThat(field).isGreaterThan(100 * WholeFiles.read("C a\n").get(0).weight());
  }

  @Test
  void recordsWithEverNewFieldsStopAtTheLimitOnNames() {
    String file =
        IntStream.range(0, 3_000)
            .mapToObj(i -> SdReaderTest.METHANOL + "> <shared>\n1\n\n> <f" + i + ">\n1\n\n$$$$\n")
            .collect(Collectors.joining());

    assertThatThrownBy(() -> WholeFiles.read(file))
        .isInstanceOf(UnreadableFileException.class)
        .hasMessageContainingAll("'f2499' in record 2500", "`maxFields`");
  }

  public static void main(String[] arguments) throws IOException {
    String wide = "x".repeat(100_000);
    String vertices =
        String.join("", IntStream.range(0, 40_000).mapToObj(v -> "v " + v + " C\n").toList());
    report("", wide, 10_000, "");
    report("C\n", "#" + wide + "\n", 10_000, "");
    report("", "C " + wide + "\n", 10_000, "");
    report(SdReaderTest.METHANOL + "> <x>\n", wide + "\n", 400, "$$$$\n" + SdReaderTest.METHANOL);
    report("t # 0\n", vertices, 3, "");
    report(SdReaderTest.CYANIDE.replace("COUNTS 2", "COUNTS 2000000000"), "", 0, "");
    report("smiles,id\nC,\"a\n", "CC," + wide + "\n", 1_200, "");
    report("", SdReaderTest.METHANOL + "> <x>\n" + wide + "\n\n$$$$\n", 1_200, "");
    report("smiles" + ",\"a\"".repeat(240_000) + "\n", "CC" + ",1".repeat(490_000) + "\n", 1, "");
    report("", "", 100_000, "C\n");
  }

  private static void report(String start, String middle, int times, String end)
      throws IOException {
    // Gzip members, one after the other, are one gzip file.
    List<byte[]> members = new ArrayList<>(List.of(WholeFiles.gzip(start.getBytes(UTF_8))));
    members.addAll(Collections.nCopies(times, WholeFiles.gzip(middle.getBytes(UTF_8))));
    members.add(WholeFiles.gzip(end.getBytes(UTF_8)));
    InputStream file =
        new SequenceInputStream(
            Collections.enumeration(members.stream().map(ByteArrayInputStream::new).toList()));
    long records = 0;
    String fault = "";
    try (EntryReader reader = EntryReader.open(file, ReadOptions.DETECT)) {
      for (Entry entry; (entry = reader.next()) != null; records++) {
        fault = fault.isEmpty() ? fault(entry) : fault;
      }
    } catch (UnreadableFileException e) {
      fault = " " + e.getMessage();
    }
    System.out.println(records + " records" + fault);
  }

  private static String fault(Entry entry) {
    try {
      if (entry instanceof Entry.Structure structure) {
        structure.molecule();
      }
      return entry instanceof Entry.Problem problem ? " " + problem.reason() : "";
    } catch (StructureException e) {
      return " " + e.getMessage();
    }
  }
}
