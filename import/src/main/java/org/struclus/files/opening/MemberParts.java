package org.struclus.files.opening;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.struclus.files.graphs.TuDataset;
import org.struclus.files.packing.Intake;
import org.struclus.files.packing.MemberFile;
import org.struclus.files.packing.Spool;

/**
 * The members of an archive or a folder, without the litter. The files of a TUDataset are read side
 * by side, so members with such names are put aside, and come last.
 */
final class MemberParts implements FilePart.Sequence {
  private static final int MAX_ASIDE = 10_000;

  private final MemberFile.Sequence members;
  private final FileOpener opener;
  private final Intake intake;
  private final NavigableMap<String, MemberFile> aside = new TreeMap<>();
  private @Nullable Spool spool;
  private boolean ended;

  MemberParts(MemberFile.Sequence members, FileOpener opener, Intake intake) {
    this.members = members;
    this.opener = opener;
    this.intake = intake;
  }

  @Override
  public @Nullable FilePart next() throws IOException {
    for (MemberFile member; !ended && (member = members.next()) != null; ) {
      if (Litter.is(member.name())) {
        continue;
      } else if (TuDataset.nameOf(member.fileName()).isEmpty()
          || aside.size() == MAX_ASIDE
          || aside.containsKey(member.name())) {
        return part(member);
      }
      putAside(member);
    }
    ended = true;
    return aside.isEmpty() ? null : takeAside();
  }

  @Override
  public void close() throws IOException {
    try (members) {
      if (spool != null) {
        spool.close();
      }
    }
  }

  private FilePart part(MemberFile member) {
    return new FilePart(
        member.name(),
        "'" + member.name() + "'",
        options -> opener.file(member.content().open(), member.fileName(), options));
  }

  private void putAside(MemberFile member) throws IOException {
    spool = spool == null ? new Spool(intake) : spool;
    try (InputStream bytes = member.content().open()) {
      aside.put(member.name(), new MemberFile(member.name(), spool.add(bytes)));
    }
  }

  private FilePart takeAside() throws IOException {
    MemberFile first = aside.firstEntry().getValue();
    String name = TuDataset.nameOf(first.fileName()).orElseThrow();
    String folder = first.name().substring(0, first.name().length() - first.fileName().length());
    String path = folder + name;
    if (!TuDataset.exists(name, fileName -> open(aside, folder + fileName))) {
      // A table may be called series_A.txt.
      aside.remove(first.name());
      return part(first);
    }
    Map<String, MemberFile> files = new TreeMap<>(aside.subMap(path + "_", path + "`"));
    files.keySet().removeIf(file -> !TuDataset.nameOf(file).equals(Optional.of(path)));
    aside.keySet().removeAll(files.keySet());
    aside.remove(first.name());
    return new FilePart(
        path,
        "the TUDataset '" + path + "'",
        options -> opener.dataset(name, fileName -> open(files, folder + fileName)));
  }

  private static @Nullable InputStream open(Map<String, MemberFile> files, String name)
      throws IOException {
    MemberFile file = files.get(name);
    return file == null ? null : file.content().open();
  }
}
