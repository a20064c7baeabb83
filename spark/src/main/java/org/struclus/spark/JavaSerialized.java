package org.struclus.spark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * A value in Java's serial form, so that it travels whichever serialiser Spark is set to. Each JVM
 * unpacks it once.
 */
final class JavaSerialized<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[][] chunks;
  private transient @Nullable T value;

  JavaSerialized(T value) {
    ByteChunks packed = new ByteChunks();
    try (ObjectOutputStream out = new ObjectOutputStream(packed)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    chunks = packed.toArray();
  }

  static <T> Broadcast<JavaSerialized<T>> broadcast(JavaSparkContext spark, T value) {
    JavaSerialized<T> shipped = new JavaSerialized<>(value);
    Broadcast<JavaSerialized<T>> broadcast = spark.broadcast(shipped);
    // Afterwards, or Spark would walk through the value to size it. In one JVM it spares the copy.
    shipped.value = spark.isLocal() ? value : null;
    return broadcast;
  }

  // The bytes come only from this job's own driver or executors.
  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  synchronized T get() {
    if (value == null) {
      try (ObjectInputStream in = new ObjectInputStream(ByteChunks.read(chunks))) {
        value = (T) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new IllegalStateException(
            "The driver and the executors must run the same StruClus jar.", e);
      }
    }
    return value;
  }
}
