package org.struclus.files.opening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.files.WholeFiles.gzip;
import static org.struclus.files.WholeFiles.summary;
import static org.struclus.files.opening.Packed.bytes;
import static org.struclus.files.opening.Packed.bzip2;
import static org.struclus.files.opening.Packed.read;
import static org.struclus.files.opening.Packed.tar;
import static org.struclus.files.opening.Packed.xz;
import static org.struclus.files.opening.Packed.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.WholeFiles;
import org.struclus.files.graphs.TuDatasetTest;
import org.struclus.files.packing.RelayStream;

class ArchivesTest {
  private static final String TABLE = "smiles,mass\nCCO,46\nc1ccccc1,78\n";
  private static final String UNTITLED =
      """

        sketch

        1  0  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 O   0  0
      M  END
      """;

  @Test
  void packingChangesNoRecord() throws IOException {
    for (byte[] file :
        List.of(
            bzip2(TABLE),
            xz(TABLE),
            gzip(gzip(bytes(TABLE))),
            zip("set/", "", "set/a.csv", TABLE),
            tar("../../a.csv", TABLE),
            xz(tar("a.zip", zip("a.csv.bz2", bzip2(TABLE)))))) {
      assertThat(summary(read(file))).containsExactly("1=CCO", "2=c1ccccc1");
    }
  }

  @Test
  void joinedStreamsAreOneFile() throws IOException {
    for (byte[] part : List.of(bzip2("CCO\n"), xz("CCO\n"))) {
      byte[] both = Arrays.copyOf(part, 2 * part.length);
      System.arraycopy(part, 0, both, part.length, part.length);
      assertThat(summary(read(both))).containsExactly("1=CCO", "2=CCO");
    }
  }

  @Test
  void litterIsPassedOverAndWhatElseIsNotReadIsNamed() throws IOException {
    List<Entry> entries =
        read(
            zip(
                "__MACOSX/._b.csv", "\0\5\26\7",
                ".DS_Store", "\0\0\0\1Bud1",
                "README.txt", "I made this.\n",
                "a.pdf", "%PDF-1.7\n",
                "b.csv", TABLE,
                "c.smi", "CCN\n",
                "empty.csv", "",
                "graphs.txt", "t # 0\nv 0 C\n",
                "notes.txt", "I made this.\nNO warranty\nAsk me.\n"));

    assertThat(summary(entries))
        .satisfiesExactly(
            it -> assertThat(it).contains("'a.pdf' is not read", "PDF"),
            it -> assertThat(it).isEqualTo("1=CCO"),
            it -> assertThat(it).isEqualTo("2=c1ccccc1"),
            it -> assertThat(it).isEqualTo("c.smi:1=CCN"),
            it -> assertThat(it).contains("'graphs.txt' is not read", "both molecules and"),
            it -> assertThat(it).contains("'notes.txt' is not read"));
    assertThat(entries)
        .extracting(it -> it.place().record())
        .containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
  }

  @Test
  void aRecordKnowsItsMember() throws IOException {
    assertThat(read(tar("in.zip", zip("x/a.csv", TABLE))).get(1).place().describe())
        .isEqualTo("line 3 of 'x/a.csv' in 'in.zip'");
  }

  @Test
  void aMolfileWithoutATitleIsKnownByItsFileName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.1.mol"), UNTITLED);
    Files.writeString(folder.resolve("a.mol"), "1" + UNTITLED);
    Files.writeString(folder.resolve("c.sdf"), UNTITLED + "$$$$\n" + UNTITLED);
    Path below = Files.createDirectory(folder.resolve("more"));
    Files.write(below.resolve("water.mol.gz"), gzip(bytes(UNTITLED)));
    Files.createSymbolicLink(below.resolve("loop"), folder);

    assertThat(summary(WholeFiles.all(EntryReader.open(folder, ReadOptions.DETECT))))
        .containsExactly("1=O", "b.1=O", "c.sdf:1=O", "c.sdf:2=O", "water=O");
    assertThat(
            summary(
                WholeFiles.all(EntryReader.open(folder.resolve("b.1.mol"), ReadOptions.DETECT))))
        .as("by itself it keeps the id that it always had")
        .containsExactly("1=O");
  }

  @Test
  void aPackedTuDatasetIsReadLikeItsFolder() throws IOException {
    Object[] members =
        Stream.concat(
                Stream.of("T/README.txt", "Graphs\n", "T/T_label_readme.txt", "0 C\n"),
                TuDatasetTest.FILES.entrySet().stream()
                    .flatMap(file -> Stream.of("T/" + file.getKey(), file.getValue())))
            .toArray();
    List<Entry> unpacked = TuDatasetTest.read(Map.of());

    for (byte[] file : List.of(zip(members), gzip(tar(members)))) {
      assertThat(read(file))
          .usingRecursiveFieldByFieldElementComparatorIgnoringFields("place.part")
          .isEqualTo(unpacked);
    }
    assertThat(summary(read(zip("series_A.txt", "CCO a\n")))).containsExactly("a=CCO");
  }

  @Test
  void anArchiveThatIsCutShortOrAlteredSaysSo() throws IOException {
    byte[] zip = zip("a.csv", TABLE);
    byte[] tar = tar("a.csv", TABLE, "b.csv", TABLE);
    byte[] wrongChecksum = zip.clone();
    wrongChecksum[zip.length - 22 - 51 + 16] ^= 1;

    for (byte[] file :
        List.of(
            Arrays.copyOf(zip, zip.length - 30),
            wrongChecksum,
            Arrays.copyOf(tar, 520),
            Arrays.copyOf(tar, 1100),
            Arrays.copyOf(xz(TABLE), 40),
            Arrays.copyOf(bzip2(TABLE), 40))) {
      assertThatThrownBy(() -> read(file)).hasMessageContaining("damaged or cut short");
    }
  }

  @Test
  void anArchiveWithoutDataIsRefused() {
    assertThatThrownBy(() -> read(zip("README.txt", "See the other file")))
        .hasMessageContaining("holds no files");
  }

  @Test
  void aLostConnectionOrACancellationIsNoDamagedMember() throws IOException {
    byte[] tar = tar("a.csv", TABLE.repeat(100), "b.csv.xz", xz(TABLE));
    InputStream lost =
        new RelayStream(InputStream.nullInputStream()) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            throw new SocketTimeoutException();
          }
        };
    InputStream download = new SequenceInputStream(new ByteArrayInputStream(tar, 0, 4620), lost);
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> WholeFiles.all(EntryReader.open(download, ReadOptions.DETECT)))
        .isInstanceOf(SocketTimeoutException.class);
    assertThatThrownBy(
            () ->
                EntryReader.open(
                    new ByteArrayInputStream(zip("a.csv", TABLE)),
                    "",
                    ReadOptions.DETECT,
                    cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
