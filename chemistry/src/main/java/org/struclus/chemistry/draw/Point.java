package org.struclus.chemistry.draw;

import org.openscience.cdk.interfaces.IAtom;

/** A point or a vector in a drawing, where a bond is 100 long and y points down. */
public record Point(double x, double y) {
  static final int BOND = 100;

  public static Point of(IAtom atom) {
    return new Point(atom.getPoint2d().x, -atom.getPoint2d().y).times(BOND / AtomLayout.BOND);
  }

  public Point plus(Point direction, double distance) {
    return new Point(x + direction.x * distance, y + direction.y * distance);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the unit vector to another point, or none if the two coincide. */
  Point towards(Point other) {
    return other.plus(this, -1).times(1 / Math.max(1e-9, distance(other)));
  }

  Point normal() {
    return new Point(-y, x);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }
}
