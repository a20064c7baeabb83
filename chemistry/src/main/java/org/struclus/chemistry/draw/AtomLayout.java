package org.struclus.chemistry.draw;

import java.awt.geom.Line2D;
import java.util.HashSet;
import java.util.Set;
import javax.vecmath.Point2d;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.layout.StructureDiagramGenerator;

/** Has CDK place atoms in the plane, and judges the result. */
public final class AtomLayout {
  /** CDK's bond length. */
  static final double BOND = 1.5;

  // A layout cannot be interrupted, and its cost grows faster than the square of the size.
  private static final int MAX_ATOMS = 250;
  // About the number of rings. C70 has 35.
  private static final int MAX_EXTRA_BONDS = 40;
  private static final int SMALLEST_TRANS_RING = 8;
  private static final double CLOSEST = 0.6 * BOND;
  private static final double STRETCH = 0.15 * BOND;
  // A picture of the wrong isomer is worse than any ugly one.
  private static final int WRONG_ISOMER = 10_000;

  private AtomLayout() {}

  public static boolean isTooLarge(IAtomContainer structure) {
    int atoms = structure.getAtomCount();
    return atoms > MAX_ATOMS || structure.getBondCount() > atoms + MAX_EXTRA_BONDS;
  }

  /** Gives each atom a place, or returns false. */
  public static boolean place(IAtomContainer structure) {
    return placeAround(structure, Set.of());
  }

  /** Does the same around atoms that have their places. */
  static boolean placeAround(IAtomContainer structure, Set<IAtom> fixed) {
    Set<IBond> fixedBonds = new HashSet<>();
    for (IBond bond : structure.bonds()) {
      if (fixed.contains(bond.getBegin()) && fixed.contains(bond.getEnd())) {
        fixedBonds.add(bond);
      }
    }
    try {
      StructureDiagramGenerator generator = new StructureDiagramGenerator();
      generator.setMolecule(structure, false, new HashSet<>(fixed), fixedBonds);
      generator.generateCoordinates();
    } catch (CDKException | RuntimeException noLayout) {
      // Cages and metal clusters make it fail in several ways.
      return false;
    }
    for (IAtom atom : structure.atoms()) {
      Point2d point = atom.getPoint2d();
      if (point == null || !Double.isFinite(point.x + point.y)) {
        return false;
      }
    }
    return true;
  }

  /** Counts crowded atoms, crossing bonds and wrong double bonds, and a stretch by its size. */
  static int flaws(IAtomContainer placed) {
    int flaws = 0;
    for (int i = 0; i < placed.getAtomCount(); i++) {
      Point2d point = placed.getAtom(i).getPoint2d();
      for (int j = 0; j < i; j++) {
        flaws += point.distance(placed.getAtom(j).getPoint2d()) < CLOSEST ? 1 : 0;
      }
    }
    for (int i = 0; i < placed.getBondCount(); i++) {
      IBond bond = placed.getBond(i);
      Line2D line = line(bond);
      flaws += (int) (Math.abs(line.getP1().distance(line.getP2()) - BOND) / STRETCH);
      for (int j = 0; j < i; j++) {
        IBond other = placed.getBond(j);
        flaws += line.intersectsLine(line(other)) && !bond.isConnectedTo(other) ? 1 : 0;
      }
    }
    return flaws + WRONG_ISOMER * misdrawn(placed).size();
  }

  /**
   * Crosses the double bonds whose places would tell a false geometry: those of a large ring that
   * have none, and those that CDK could not lay out as they are. Returns whether any had one.
   */
  public static boolean crossFalseDoubleBonds(IAtomContainer placed) {
    Set<IBond> misdrawn = misdrawn(placed);
    misdrawn.forEach(bond -> bond.setDisplay(IBond.Display.Crossed));
    Set<IChemObject> specified = new HashSet<>();
    placed.stereoElements().forEach(stereo -> specified.add(stereo.getFocus()));
    for (IBond bond : placed.bonds()) {
      if (bond.getOrder() == IBond.Order.DOUBLE
          && bond.isInRing()
          && !bond.isAromatic()
          && !specified.contains(bond)
          && Cycles.smallRingSize(bond) >= SMALLEST_TRANS_RING) {
        bond.setDisplay(IBond.Display.Crossed);
      }
    }
    return !misdrawn.isEmpty();
  }

  /** Returns the double bonds that lie as cis and are trans, or the reverse. */
  static Set<IBond> misdrawn(IAtomContainer placed) {
    Set<IBond> bonds = new HashSet<>();
    for (IStereoElement<?, ?> stereo : placed.stereoElements()) {
      if (stereo instanceof IDoubleBondStereochemistry doubleBond && !isShown(doubleBond)) {
        bonds.add(doubleBond.getStereoBond());
      }
    }
    return bonds;
  }

  private static boolean isShown(IDoubleBondStereochemistry stereo) {
    IBond bond = stereo.getStereoBond();
    int sides = 1;
    for (IBond carrier : stereo.getBonds()) {
      Point2d end =
          (bond.contains(carrier.getBegin()) ? carrier.getEnd() : carrier.getBegin()).getPoint2d();
      sides *= line(bond).relativeCCW(end.x, end.y);
    }
    return (sides > 0) == (stereo.getConfigOrder() == IStereoElement.TOGETHER);
  }

  private static Line2D line(IBond bond) {
    Point2d from = bond.getBegin().getPoint2d();
    Point2d to = bond.getEnd().getPoint2d();
    return new Line2D.Double(from.x, from.y, to.x, to.y);
  }
}
