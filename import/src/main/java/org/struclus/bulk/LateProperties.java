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

/**
 * Properties that neo4j-admin's CSV cannot express, to be set once the store exists. There a
 * property has one type for a whole file, and some characters of its name are syntax.
 */
public final class LateProperties {
  private static final String FILE = "late-properties.bin";

  /** A property of the molecule or graph with this id. */
  public record Property(String id, String key, Object value) {}

  private LateProperties() {}

  /** Streams the properties that {@link BulkFiles#write} left in the folder. */
  public static void read(Path folder, Consumer<Property> consumer) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve(FILE))))) {
      for (int type = in.read(); type >= 0; type = in.read()) {
        String id = BinaryText.readText(in);
        String key = BinaryText.readText(in);
        Object value =
            switch (type) {
              case 'L' -> in.readLong();
              case 'D' -> in.readDouble();
              default -> BinaryText.readText(in);
            };
        consumer.accept(new Property(id, key, value));
      }
    }
  }

  static DataOutputStream create(Path folder) throws IOException {
    return new DataOutputStream(
        new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE))));
  }

  static void write(DataOutput out, Property property) throws IOException {
    Object value = property.value();
    out.write(value instanceof Long ? 'L' : value instanceof Double ? 'D' : 'S');
    BinaryText.writeText(out, property.id());
    BinaryText.writeText(out, property.key());
    if (value instanceof Long number) {
      out.writeLong(number);
    } else if (value instanceof Double number) {
      out.writeDouble(number);
    } else {
      BinaryText.writeText(out, (String) value);
    }
  }
}
