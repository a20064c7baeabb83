package org.struclus.bulk;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * A property's value in a data stream: a long, a double, text, an array of one of them, or none.
 */
final class BinaryValues {
  private BinaryValues() {}

  static void write(DataOutput out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.write('-');
    } else if (value instanceof Long number) {
      out.write('L');
      out.writeLong(number);
    } else if (value instanceof Double number) {
      out.write('D');
      out.writeDouble(number);
    } else if (value instanceof String text) {
      out.write('S');
      BinaryText.writeText(out, text);
    } else {
      out.write(value instanceof long[] ? 'l' : value instanceof double[] ? 'd' : 's');
      out.writeInt(Array.getLength(value));
      for (int i = 0; i < Array.getLength(value); i++) {
        write(out, Array.get(value, i));
      }
    }
  }

  static @Nullable Object read(DataInput in) throws IOException {
    return switch (in.readByte()) {
      case 'L' -> in.readLong();
      case 'D' -> in.readDouble();
      case 'S' -> BinaryText.readText(in);
      case 'l' -> readArray(in, long.class);
      case 'd' -> readArray(in, double.class);
      case 's' -> readArray(in, String.class);
      default -> null;
    };
  }

  private static Object readArray(DataInput in, Class<?> type) throws IOException {
    Object array = Array.newInstance(type, in.readInt());
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, read(in));
    }
    return array;
  }
}
