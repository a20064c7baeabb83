package org.struclus.files.opening;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;
import org.struclus.files.foreign.ForeignFormat;
import org.struclus.files.graphs.TuDataset;
import org.struclus.files.packing.Compression;
import org.struclus.files.packing.Intake;
import org.struclus.files.packing.MemberFile;
import org.struclus.files.packing.Peeked;
import org.struclus.files.packing.TarMembers;
import org.struclus.files.packing.ZipMembers;
import org.struclus.files.text.Lines;
import org.struclus.files.workbook.ExcelWorkbook;

/** Takes the packing off a file, layer by layer, and finds the reader for what is inside. */
public final class FileOpener {
  private final Intake intake;
  private final int depth;
  private final boolean amongOthers;

  FileOpener(Intake intake) {
    this(intake, 0, false);
  }

  private FileOpener(Intake intake, int depth, boolean amongOthers) {
    this.intake = intake;
    this.depth = depth;
    this.amongOthers = amongOthers;
  }

  /** Starts to read a stream, and closes it if that fails. */
  public static EntryReader open(
      InputStream bytes, String name, ReadOptions options, Runnable cancellation)
      throws IOException {
    Intake intake = new Intake(cancellation);
    return new FileOpener(intake).file(intake.given(bytes), name, options);
  }

  EntryReader file(InputStream file, String name, ReadOptions options) throws IOException {
    return closingOnFailure(file, () -> recognise(new Peeked(file), name, options));
  }

  EntryReader folder(MemberFile.Sequence members, ReadOptions options) throws IOException {
    FileOpener inner = new FileOpener(intake, depth, true);
    return JoinedReader.open(new MemberParts(members, inner, intake), false, options, intake);
  }

  EntryReader dataset(String name, TuDataset.Folder folder) throws IOException {
    return TuDataset.open(
        name,
        fileName -> {
          InputStream file = folder.open(fileName);
          return file == null ? null : closingOnFailure(file, () -> unpacked(new Peeked(file)));
        });
  }

  private InputStream unpacked(Peeked bytes) throws IOException {
    Optional<Compression> compression = Compression.of(bytes);
    return compression.isPresent() ? compression.get().unpack(bytes, depth, intake) : bytes;
  }

  private EntryReader recognise(Peeked bytes, String name, ReadOptions options) throws IOException {
    if (Compression.of(bytes).isPresent()) {
      return deeper(amongOthers).file(unpacked(bytes), name, options);
    } else if (TarMembers.accepts(bytes, name)) {
      return archive(new TarMembers(bytes, intake), options);
    } else if (ZipMembers.accepts(bytes)) {
      ZipMembers zip = new ZipMembers(bytes, intake);
      return closingOnFailure(
          zip,
          () -> {
            bytes.close();
            return zipped(zip, options);
          });
    }
    refuse(ForeignFormat.ofContent(bytes.start()));
    Lines lines = new Lines(bytes);
    Optional<ForeignFormat> suggested = ForeignFormat.ofName(name);
    if (suggested.isPresent() && options.format() == null) {
      return Screening.unlessForeign(lines, options, suggested.get(), intake);
    }
    return amongOthers ? Screening.member(lines, name, options) : EntryReader.of(lines, options);
  }

  private EntryReader zipped(ZipMembers zip, ReadOptions options) throws IOException {
    refuse(ForeignFormat.ofZip(zip.names()));
    if (!ExcelWorkbook.accepts(zip.names())) {
      return archive(zip, options);
    }
    try (zip) {
      return JoinedReader.open(
          new SheetParts(new ExcelWorkbook(zip, intake)), true, options, intake);
    }
  }

  private EntryReader archive(MemberFile.Sequence members, ReadOptions options) throws IOException {
    return JoinedReader.open(new MemberParts(members, deeper(true), intake), true, options, intake);
  }

  private FileOpener deeper(boolean member) throws IOException {
    if (depth == Intake.MAX_DEPTH) {
      throw intake.fatal("it has more than " + depth + " layers of packing; unpack it first");
    }
    return new FileOpener(intake, depth + 1, member);
  }

  private static void refuse(Optional<ForeignFormat> format) throws IOException {
    if (format.isPresent()) {
      throw format.get().refusal();
    }
  }

  @FunctionalInterface
  interface Attempt<T> {
    T run() throws IOException;
  }

  static <T> T closingOnFailure(Closeable resource, Attempt<T> attempt) throws IOException {
    try {
      return attempt.run();
    } catch (IOException | RuntimeException e) {
      resource.close();
      throw e;
    }
  }
}
