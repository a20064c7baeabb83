package org.struclus.chemistry.draw;

/** The data of an SVG path, in whole numbers and relative steps, which keeps it short. */
final class SvgPath {
  private final StringBuilder data = new StringBuilder();
  private long x;
  private long y;

  /** Adds a line through the points. */
  void add(Point first, Point... rest) {
    if (data.isEmpty() || Math.round(first.x()) != x || Math.round(first.y()) != y) {
      step('m', first);
    }
    for (Point next : rest) {
      step('l', next);
    }
  }

  /** Returns the path's element with these attributes, or nothing if it has no lines. */
  String element(String attributes) {
    return data.isEmpty() ? "" : "<path d=\"" + data + "\"" + attributes + "/>";
  }

  private void step(char command, Point to) {
    long dx = Math.round(to.x()) - x;
    long dy = Math.round(to.y()) - y;
    data.append(command).append(dx).append(dy < 0 ? "" : " ").append(dy);
    x += dx;
    y += dy;
  }
}
