package org.struclus.chemistry;

import org.openscience.cdk.interfaces.IAtom;

/** A point or a vector in a drawing, where a bond is 100 long and y points down. */
record Spot(double x, double y) {
  static final int BOND = 100;

  static Spot of(IAtom atom) {
    return new Spot(atom.getPoint2d().x, -atom.getPoint2d().y).times(BOND / Layout.BOND);
  }

  Spot plus(Spot direction, double distance) {
    return new Spot(x + direction.x * distance, y + direction.y * distance);
  }

  Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  double distance(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the unit vector to another point, or none if the two coincide. */
  Spot towards(Spot other) {
    return other.plus(this, -1).times(1 / Math.max(1e-9, distance(other)));
  }

  Spot normal() {
    return new Spot(-y, x);
  }

  double dot(Spot other) {
    return x * other.x + y * other.y;
  }
}
