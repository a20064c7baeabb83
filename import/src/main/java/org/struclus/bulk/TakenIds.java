package org.struclus.bulk;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.struclus.graph.Hashing;
import org.struclus.schema.RecordIds;

/**
 * Gives out the ids of a dataset, in which an id stands for one structure. The ids and structures
 * are kept in a file; the heap holds only a hash and a position for each.
 */
final class TakenIds implements Closeable {

  private final Long2LongOpenHashMap positions = new Long2LongOpenHashMap();
  private final DataOutputStream out;
  private final RandomAccessFile in;
  private long length;

  TakenIds(Path file) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    in = new RandomAccessFile(file.toFile(), "r");
  }

  /** Returns the id to store the item under, or nothing if it is a duplicate. */
  Optional<String> claim(BulkRecord item) throws IOException {
    for (int attempt = 1; ; attempt++) {
      String id = RecordIds.candidateId(item.id(), attempt, item::roughHash);
      long key = id.chars().asLongStream().reduce(id.length(), Hashing::mix);
      DataInput holder = null;
      for (; holder == null && positions.containsKey(key); key++) {
        DataInput saved = read(positions.get(key));
        holder = BinaryText.readText(saved).equals(id) ? saved : null;
      }
      if (holder == null) {
        save(key, id, item);
        return Optional.of(id);
      } else if (item.hasSavedStructure(holder)) {
        return Optional.empty();
      }
    }
  }

  private void save(long key, String id, BulkRecord item) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutput record = new DataOutputStream(bytes);
    BinaryText.writeText(record, id);
    item.saveStructure(record);
    out.writeInt(bytes.size());
    bytes.writeTo(out);
    positions.put(key, length);
    length += Integer.BYTES + bytes.size();
  }

  private DataInput read(long position) throws IOException {
    out.flush();
    in.seek(position);
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  @Override
  public void close() throws IOException {
    try (in) {
      out.close();
    }
  }
}
