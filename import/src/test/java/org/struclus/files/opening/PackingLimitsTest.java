package org.struclus.files.opening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.struclus.files.opening.Packed.row;
import static org.struclus.files.opening.Packed.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.SmallHeap;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.WholeFiles;

/** Reads small files that ask for a great deal, in a JVM of their own. */
class PackingLimitsTest {
  @Test
  void eachIsRefusedInASmallHeapBeforeAnyRecordAndLeavesNoFile(@TempDir Path temporary)
      throws IOException, InterruptedException {
    String output = SmallHeap.run(PackingLimitsTest.class, 48, "-Djava.io.tmpdir=" + temporary);

    assertThat(output.lines())
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("opened"),
            line -> assertThat(line).contains("200 times its size"),
            line -> assertThat(line).contains("200 times its size"),
            line -> assertThat(line).contains("more than 6 layers"),
            line -> assertThat(line).contains("xz data needs 1024 MiB"),
            line -> assertThat(line).contains("the list of its files"),
            line -> assertThat(line).contains("tar header"),
            line -> assertThat(line).contains("the workbook's text"),
            line -> assertThat(line).contains("larger than 4 MiB"),
            line -> assertThat(line).contains("workbook data is damaged"),
            line -> assertThat(line).contains("workbook data is damaged"));
    assertThat(temporary).isEmptyDirectory();
  }

  public static void main(String[] arguments) throws IOException {
    report(workbook("", "", "", row("CCO")));
    report(repeated(Packed.xz("CCO\n".repeat(1 << 18)), 1_000));
    report(zipThatDeclares(2_000_000_000));
    byte[] nested = Packed.bytes("CCO\n");
    for (int i = 0; i < 4; i++) {
      nested = WholeFiles.gzip(Packed.zip("a", nested));
    }
    report(nested);
    report(xzWithADictionaryOfOneGibibyte());
    report(
        Packed.zip(
            IntStream.range(0, 2_000)
                .boxed()
                .flatMap(i -> Stream.of("x".repeat(1_000) + i, ""))
                .toArray()));
    report(Packed.tar("x".repeat(300_000), "CCO\n"));
    report(workbook("", "<si/>".repeat(400_000), "", ""));
    report(workbook("", "", "", row("C".repeat(4_300_000))));
    report(workbook("", "<si/>", "", row("<c t='s'><v>2000000000</v></c>")));
    report(workbook("", "", "", row("<c r='ZZZZZZ1'><v>1</v></c>")));
  }

  private static void report(byte[] file) throws IOException {
    try {
      EntryReader.open(new ByteArrayInputStream(file), ReadOptions.DETECT).close();
      System.out.println("opened");
    } catch (UnreadableFileException e) {
      System.out.println(e.getMessage());
    }
  }

  private static byte[] repeated(byte[] stream, int times) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    IntStream.range(0, times).forEach(i -> joined.writeBytes(stream));
    return joined.toByteArray();
  }

  private static byte[] zipThatDeclares(int size) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Packed.zip("a", "CCO\n")).order(ByteOrder.LITTLE_ENDIAN);
    int directory = zip.getInt(zip.limit() - 6);
    return zip.putInt(directory + 24, size).array();
  }

  private static byte[] xzWithADictionaryOfOneGibibyte() throws IOException {
    byte[] xz = Packed.xz("CCO\n");
    xz[16] = 36;
    CRC32 header = new CRC32();
    header.update(xz, 12, 8);
    return ByteBuffer.wrap(xz)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(20, (int) header.getValue())
        .array();
  }
}
