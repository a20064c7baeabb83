package org.struclus.chemistry.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.vecmath.Point2d;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Lays out a molecule so that its core lies as in the core's own drawing.
 *
 * <p>Pinning the core can leave no room for a substituent, or bend a ring of which the core has
 * only a part. So it pins ever less, until a layout has no flaws or nothing is pinned, and takes
 * the one with the fewest. That one is turned, and if need be flipped, onto the core.
 */
public final class CoreAlignment {
  private enum Pinned {
    CORE,
    LARGEST_RIGID_PART,
    NOTHING
  }

  /** An atom of the molecule, by its index, and its twin in the core's drawing. */
  private record Pair(int atom, IAtom twin) {}

  private final Supplier<IAtomContainer> copies;
  private final List<Pair> pairs = new ArrayList<>();

  /**
   * Prepares to align.
   *
   * @param core a pattern that has been laid out
   * @param atoms the molecule's atom for each of its vertices, or -1
   */
  public CoreAlignment(Supplier<IAtomContainer> copies, PatternSketch core, int[] atoms) {
    this.copies = copies;
    for (int v = 0; v < atoms.length; v++) {
      IAtom twin = core.atomOf(v);
      if (twin != null && atoms[v] >= 0) {
        pairs.add(new Pair(atoms[v], twin));
      }
    }
  }

  /** Returns a copy of the molecule with coordinates, or null if CDK finds none. */
  public @Nullable IAtomContainer layOut() {
    IAtomContainer best = null;
    int fewest = Integer.MAX_VALUE;
    for (Pinned pinned : Pinned.values()) {
      IAtomContainer molecule = copies.get();
      Set<IAtom> fixed = pin(molecule, pinned);
      boolean worthTrying =
          pinned == Pinned.NOTHING
              || (fixed.size() > 2 && (pinned == Pinned.CORE || fixed.size() < pairs.size()));
      if (worthTrying && AtomLayout.placeAround(molecule, fixed)) {
        int flaws = AtomLayout.flaws(molecule);
        if (flaws < fewest) {
          best = molecule;
          fewest = flaws;
        }
        if (flaws == 0) {
          break;
        }
      }
    }
    if (best != null && !pairs.isEmpty()) {
      turnOntoCore(best);
    }
    return best;
  }

  private Set<IAtom> pin(IAtomContainer molecule, Pinned pinned) {
    Set<IAtom> fixed = new HashSet<>();
    if (pinned != Pinned.NOTHING) {
      for (Pair pair : pairs) {
        IAtom atom = molecule.getAtom(pair.atom);
        atom.setPoint2d(new Point2d(pair.twin.getPoint2d()));
        fixed.add(atom);
      }
    }
    return pinned == Pinned.LARGEST_RIGID_PART ? largestRigidPart(molecule, fixed) : fixed;
  }

  /** Returns the largest connected piece of the core that holds no part of an open ring. */
  private Set<IAtom> largestRigidPart(IAtomContainer molecule, Set<IAtom> core) {
    Cycles.markRingAtomsAndBonds(molecule);
    Set<IAtom> left = new HashSet<>(core);
    left.removeIf(IAtom::isInRing);
    for (int[] ring : Cycles.mcb(molecule).paths()) {
      List<IAtom> atoms = new ArrayList<>();
      for (int index : ring) {
        atoms.add(molecule.getAtom(index));
      }
      if (core.containsAll(atoms)) {
        left.addAll(atoms);
      }
    }
    List<IAtom> largest = List.of();
    for (IAtom start : molecule.atoms()) {
      List<IAtom> piece = new ArrayList<>(left.remove(start) ? List.of(start) : List.of());
      for (int i = 0; i < piece.size(); i++) {
        for (IBond bond : piece.get(i).bonds()) {
          if (left.remove(bond.getOther(piece.get(i)))) {
            piece.add(bond.getOther(piece.get(i)));
          }
        }
      }
      largest = piece.size() > largest.size() ? piece : largest;
    }
    return new HashSet<>(largest);
  }

  /** Applies the rigid motion that leaves the least squared distance between the pairs. */
  private void turnOntoCore(IAtomContainer molecule) {
    Point2d from = new Point2d();
    Point2d to = new Point2d();
    for (Pair pair : pairs) {
      from.scaleAdd(1.0 / pairs.size(), molecule.getAtom(pair.atom).getPoint2d(), from);
      to.scaleAdd(1.0 / pairs.size(), pair.twin.getPoint2d(), to);
    }
    double xx = 0;
    double xy = 0;
    double yx = 0;
    double yy = 0;
    for (Pair pair : pairs) {
      Point2d p = molecule.getAtom(pair.atom).getPoint2d();
      Point2d q = pair.twin.getPoint2d();
      xx += (p.x - from.x) * (q.x - to.x);
      xy += (p.x - from.x) * (q.y - to.y);
      yx += (p.y - from.y) * (q.x - to.x);
      yy += (p.y - from.y) * (q.y - to.y);
    }
    int mirror = xx * yy - xy * yx < -1e-6 ? -1 : 1;
    double angle = Math.atan2(xy - mirror * yx, xx + mirror * yy);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (IAtom atom : molecule.atoms()) {
      double x = atom.getPoint2d().x - from.x;
      double y = mirror * (atom.getPoint2d().y - from.y);
      atom.setPoint2d(new Point2d(to.x + cos * x - sin * y, to.y + sin * x + cos * y));
    }
    if (mirror < 0) {
      molecule.bonds().forEach(bond -> bond.setDisplay(seenFromBehind(bond.getDisplay())));
    }
  }

  private static IBond.Display seenFromBehind(IBond.Display display) {
    return switch (display) {
      case WedgeBegin -> IBond.Display.WedgedHashBegin;
      case WedgeEnd -> IBond.Display.WedgedHashEnd;
      case WedgedHashBegin -> IBond.Display.WedgeBegin;
      case WedgedHashEnd -> IBond.Display.WedgeEnd;
      default -> display;
    };
  }
}
