package org.struclus.chemistry.draw;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.CdkMolecules;

/** Turns the bonds of a sketch into lines and wedges, which stop short of the labels. */
final class BondLines {
  private static final double SPACING = 18;
  private static final double INSET = 12;
  private static final double WEDGE = 10;
  private static final double HASH_STEP = 15;
  private static final double STUB = 38;

  private final Sketch sketch;
  private final List<@Nullable AtomText> labels;
  // For each ring bond, the centre of the ring in which its second line belongs.
  private final Point[] ringCentres;
  private final Set<IBond> misdrawn;
  private final SvgPath solid = new SvgPath();
  private final SvgPath dashed = new SvgPath();
  private final SvgPath wedges = new SvgPath();
  private final SvgPath stubs = new SvgPath();

  private BondLines(Sketch sketch, List<@Nullable AtomText> labels) {
    this.sketch = sketch;
    this.labels = labels;
    ringCentres = ringCentres(sketch.structure());
    misdrawn = AtomLayout.misdrawn(sketch.structure());
  }

  /** Returns the path elements, given the label of each real atom. */
  static String write(Sketch sketch, List<@Nullable AtomText> labels) {
    BondLines lines = new BondLines(sketch, labels);
    sketch.structure().bonds().forEach(lines::add);
    return lines.stubs.element(" stroke=\"#666\" stroke-dasharray=\"1 11\"")
        + lines.solid.element("")
        + lines.dashed.element(" stroke-dasharray=\"10 12\"")
        + lines.wedges.element(" fill=\"" + SvgWriter.INK + "\"");
  }

  private void add(IBond bond) {
    IAtom begin = bond.getBegin();
    IAtom end = bond.getEnd();
    if (!sketch.isReal(bond)) {
      stub(begin, end);
      stub(end, begin);
      return;
    }
    if (misdrawn.contains(bond)) {
      crossed(begin, end);
      return;
    }
    switch (CdkMolecules.order(bond)) {
      case 1 -> single(bond);
      case 2 -> twoLines(bond, solid);
      case 3 -> List.of(0, -1, 1).forEach(side -> line(solid, bond, side * SPACING, 0));
      default -> {
        if (bond.isAromatic()) {
          twoLines(bond, dashed);
        } else {
          line(dashed, bond, 0, 0);
        }
      }
    }
  }

  private void single(IBond bond) {
    switch (bond.getDisplay()) {
      case WedgeBegin -> wedge(bond.getBegin(), bond.getEnd(), false);
      case WedgeEnd -> wedge(bond.getEnd(), bond.getBegin(), false);
      case WedgedHashBegin -> wedge(bond.getBegin(), bond.getEnd(), true);
      case WedgedHashEnd -> wedge(bond.getEnd(), bond.getBegin(), true);
      default -> line(solid, bond, 0, 0);
    }
  }

  private void twoLines(IBond bond, SvgPath second) {
    int side = innerSide(bond);
    line(solid, bond, side == 0 ? -SPACING / 2 : 0, 0);
    line(second, bond, side == 0 ? SPACING / 2 : side * SPACING, side == 0 ? 0 : INSET);
  }

  /** Draws the sign for either geometry, which is better than the wrong one. */
  private void crossed(IAtom begin, IAtom end) {
    Point normal = Point.of(begin).towards(Point.of(end)).normal();
    for (double offset : new double[] {SPACING / 2, -SPACING / 2}) {
      solid.add(
          start(begin, end, 0).plus(normal, offset), start(end, begin, 0).plus(normal, -offset));
    }
  }

  /** Returns the side of a bond's second line, or 0 if the two straddle it, as in a ketone. */
  private int innerSide(IBond bond) {
    Point from = Point.of(bond.getBegin());
    Point normal = from.towards(Point.of(bond.getEnd())).normal();
    Point centre = ringCentres[bond.getIndex()];
    if (centre != null) {
      return normal.dot(from.towards(centre)) < 0 ? -1 : 1;
    }
    int votes = 0;
    boolean bend = false;
    for (IAtom atom : bond.atoms()) {
      bend |= atom.getBondCount() == 2 && labels.get(atom.getIndex()) == null;
      for (IBond other : atom.bonds()) {
        double lean = normal.dot(from.towards(Point.of(other.getOther(atom))));
        votes += Math.abs(lean) < 0.1 ? 0 : (int) Math.signum(lean);
      }
    }
    return !bend ? 0 : votes < 0 ? -1 : 1;
  }

  private void line(SvgPath path, IBond bond, double offset, double inset) {
    Point normal = Point.of(bond.getBegin()).towards(Point.of(bond.getEnd())).normal();
    path.add(
        start(bond.getBegin(), bond.getEnd(), inset).plus(normal, offset),
        start(bond.getEnd(), bond.getBegin(), inset).plus(normal, offset));
  }

  private void wedge(IAtom narrow, IAtom wide, boolean hashed) {
    Point tip = start(narrow, wide, 0);
    Point base = start(wide, narrow, 0);
    Point along = tip.towards(base);
    Point across = along.normal();
    if (!hashed) {
      wedges.add(tip, base.plus(across, WEDGE), base.plus(across, -WEDGE), tip);
      return;
    }
    double length = tip.distance(base);
    for (double at = length; at > 1; at -= HASH_STEP) {
      Point middle = tip.plus(along, at);
      double half = WEDGE * at / length;
      solid.add(middle.plus(across, half), middle.plus(across, -half));
    }
  }

  /** Hints at where an open ring goes on. */
  private void stub(IAtom atom, IAtom next) {
    if (sketch.isReal(atom)) {
      Point from = start(atom, next, 0);
      stubs.add(from, from.plus(Point.of(atom).towards(Point.of(next)), STUB));
    }
  }

  private Point start(IAtom atom, IAtom next, double inset) {
    Point direction = Point.of(atom).towards(Point.of(next));
    AtomText label = labels.get(atom.getIndex());
    double bare = atom.getBondCount() > 1 ? inset : 0;
    return Point.of(atom).plus(direction, label == null ? bare : label.clearance(direction));
  }

  // Of two rings, the one with more double bonds for its size wins, so that benzene looks whole.
  private static Point[] ringCentres(IAtomContainer structure) {
    Point[] centres = new Point[structure.getBondCount()];
    double[] scores = new double[centres.length];
    for (int[] ring : Cycles.mcb(structure).paths()) {
      int[] bonds = new int[ring.length - 1];
      Point centre = new Point(0, 0);
      double score = 0;
      for (int i = 0; i < bonds.length; i++) {
        IAtom atom = structure.getAtom(ring[i]);
        IBond bond = atom.getBond(structure.getAtom(ring[i + 1]));
        bonds[i] = bond.getIndex();
        centre = centre.plus(Point.of(atom), 1.0 / bonds.length);
        score += (CdkMolecules.order(bond) == 1 ? 1.0 : 2.0) / bonds.length;
      }
      for (int bond : bonds) {
        if (score > scores[bond]) {
          scores[bond] = score;
          centres[bond] = centre;
        }
      }
    }
    return centres;
  }
}
