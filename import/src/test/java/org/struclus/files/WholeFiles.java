package org.struclus.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Reads whole files from memory. */
public final class WholeFiles {
  private WholeFiles() {}

  public static List<Entry> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), ReadOptions.DETECT);
  }

  public static List<Entry> read(byte[] bytes, ReadOptions options) throws IOException {
    return all(EntryReader.open(new ByteArrayInputStream(bytes), options));
  }

  public static List<Entry> all(EntryReader opened) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (EntryReader reader = opened) {
      for (Entry entry; (entry = reader.next()) != null; ) {
        entries.add(entry);
      }
    }
    return entries;
  }

  public static List<String> summary(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry instanceof Entry.Structure it
                    ? it.id() + "=" + it.smiles()
                    : entry.toString())
        .toList();
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
