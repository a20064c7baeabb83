package org.struclus.files.opening;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.struclus.files.EntryReader;
import org.struclus.files.FileAccess;
import org.struclus.files.Format;
import org.struclus.files.ReadOptions;
import org.struclus.files.UnreadableFileException;
import org.struclus.files.graphs.TuDataset;
import org.struclus.files.packing.Intake;
import org.struclus.files.packing.MemberFile;

/** Opens what a local path names: a file, a TUDataset, or a folder with all that is below it. */
public final class LocalFiles {
  private static final long PATH_BYTES = 120;

  private final FileAccess access;
  private final Intake intake;
  private long size;

  public LocalFiles(FileAccess access) {
    this.access = access;
    this.intake = new Intake(access::checkCancelled);
  }

  public EntryReader open(Path path, ReadOptions options) throws IOException {
    access.check(path);
    FileOpener opener = new FileOpener(intake);
    boolean graphs = options.format() == Format.TUDATASET;
    if (Files.isDirectory(path)) {
      if (graphs || TuDataset.isIn(path)) {
        return opener.dataset(TuDataset.nameIn(path), name -> openIfPresent(path.resolve(name)));
      }
      List<Path> files = filesBelow(path);
      access.expect(size);
      return opener.folder(members(path, files.iterator()), options);
    }
    String fileName = String.valueOf(path.getFileName());
    Optional<String> dataset = TuDataset.nameOf(fileName);
    TuDataset.Folder siblings = name -> openIfPresent(path.resolveSibling(name));
    if (dataset.isPresent()
        && (graphs || options.format() == null)
        && TuDataset.exists(dataset.get(), siblings)) {
      return opener.dataset(dataset.get(), siblings);
    }
    if (Files.isRegularFile(path)) {
      access.expect(Files.size(path));
    }
    return opener.file(intake.given(access.open(path)), fileName, options);
  }

  /** Returns the files that reading a folder would open, relative to it and in order. */
  public List<Path> filesBelow(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes)
              throws IOException {
            if (!below.equals(folder) && isBookkeeping(below)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            admit(below);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && !Litter.is(String.valueOf(file.getFileName()))) {
              admit(file);
              files.add(folder.relativize(file));
              size += attributes.size();
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
            if (cause instanceof FileSystemLoopException || isBookkeeping(file)) {
              return FileVisitResult.CONTINUE;
            }
            access.check(file);
            throw new UnreadableFileException("'" + folder.relativize(file) + "' cannot be opened");
          }
        });
    files.sort(Comparator.naturalOrder());
    return files;
  }

  private static boolean isBookkeeping(Path path) {
    return Litter.isBookkeeping(String.valueOf(path.getFileName()));
  }

  private void admit(Path path) throws IOException {
    access.check(path);
    intake.member();
    long cost = PATH_BYTES + path.toString().length();
    if (cost > intake.memory()) {
      throw intake.fatal("the list of its files would not fit in memory; pack them with tar");
    }
    intake.hold(cost);
  }

  private MemberFile.Sequence members(Path folder, Iterator<Path> files) {
    return new MemberFile.Sequence() {
      @Override
      public @Nullable MemberFile next() {
        if (!files.hasNext()) {
          return null;
        }
        Path file = files.next();
        return new MemberFile(file.toString(), () -> openMember(folder.resolve(file)));
      }

      @Override
      public void close() {}
    };
  }

  private InputStream openMember(Path file) throws UnreadableFileException {
    try {
      return intake.given(access.open(file));
    } catch (IOException mayHoldThePath) {
      throw new UnreadableFileException("it cannot be opened");
    }
  }

  private @Nullable InputStream openIfPresent(Path file) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return null;
    }
    access.check(file);
    return Files.isRegularFile(file) ? intake.given(access.open(file)) : null;
  }
}
