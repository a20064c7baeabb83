package org.struclus.mine;

/**
 * Packs into an int one edge that extends a pattern from a known vertex: forward to a new vertex of
 * some label, or backward to a vertex of the pattern.
 */
final class EdgeExtension {
  private static final int BACKWARD = 0x8000;

  private EdgeExtension() {}

  static int forward(int kind, int label) {
    return kind << 16 | label;
  }

  static int backward(int kind, int vertex) {
    return kind << 16 | BACKWARD | vertex;
  }

  static boolean isBackward(int extension) {
    return (extension & BACKWARD) != 0;
  }

  static int kind(int extension) {
    return extension >>> 16;
  }

  /** Returns the new vertex's label, or for a backward extension the pattern's vertex. */
  static int end(int extension) {
    return extension & (BACKWARD - 1);
  }
}
