package org.struclus.bulk;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Properties that neo4j-admin's CSV cannot express, to be set once the store exists. There a
 * property has one type for a whole file, and some characters of its name are syntax. Nor can a row
 * be changed when a later record adds to it.
 */
public final class LateProperties {
  private static final String FILE = "late-properties.bin";

  /**
   * A property of the molecule or graph with this id. A later one replaces it, and null removes it.
   */
  public record Property(String id, String key, @Nullable Object value) {}

  private LateProperties() {}

  /** Streams the properties that {@link BulkFiles#write} left in the folder. */
  public static void read(Path folder, Consumer<Property> consumer) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(FILE))))) {
      while (in.read() >= 0) {
        consumer.accept(
            new Property(BinaryText.readText(in), BinaryText.readText(in), BinaryValues.read(in)));
      }
    }
  }

  static DataOutputStream create(Path folder) throws IOException {
    return new DataOutputStream(
        new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE))));
  }

  static void write(DataOutput out, Property property) throws IOException {
    // Says that one more follows.
    out.writeBoolean(true);
    BinaryText.writeText(out, property.id());
    BinaryText.writeText(out, property.key());
    BinaryValues.write(out, property.value());
  }
}
