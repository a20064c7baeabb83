package org.struclus.chemistry;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.vecmath.Point2d;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.struclus.annotation.Internal;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.draw.AtomLayout;
import org.struclus.chemistry.draw.CoreAlignment;
import org.struclus.chemistry.draw.PatternSketch;
import org.struclus.chemistry.draw.Sketch;
import org.struclus.chemistry.draw.SvgWriter;

/**
 * Draws the members of a series, and the parts of its R-group table, as {@link Drawing} does. Each
 * core is laid out once for all of them. Use one for each thread.
 */
@Internal
public final class SeriesDrawing {
  private static final String POINT = "\\[\\*:(\\d+)]";
  private static final double TURN = Math.PI / 6;
  private static final double FLAT_BONDS = 2.7;
  private static final double ROUNDING = 0.01;

  private final List<Substructure> cores;
  private final Preparer preparer;
  private final Map<Substructure, Optional<PatternSketch>> layouts = new HashMap<>();

  /** Takes the cores in the order in which they are tried. There may be none. */
  public SeriesDrawing(List<Substructure> cores, Preparer preparer) {
    this.cores = cores;
    this.preparer = preparer;
  }

  /**
   * Draws a molecule's parent, aligned on the first core that it contains, which is highlighted.
   * The drawing does not depend on how the SMILES is spelled.
   */
  public String member(String smiles) {
    return aligned(DrawnParent.of(smiles, preparer).drawn().smiles(), true);
  }

  /** Draws the core of an R-group table with its points as R1, R2, and lying as the members do. */
  public String core(String smiles) {
    return aligned(labelled(smiles), false);
  }

  /** Draws an R-group with its point to the left. Only a bridge has its points numbered. */
  public static String group(String smiles) {
    boolean bridge = smiles.indexOf('*') != smiles.lastIndexOf('*');
    IAtomContainer group =
        Drawing.container(bridge ? labelled(smiles) : smiles.replaceAll(POINT, "*"));
    if (AtomLayout.isTooLarge(group) || !AtomLayout.place(group)) {
      return Drawing.plain(new Sketch(group));
    }
    for (IAtom atom : group.atoms()) {
      if (!bridge && CdkMolecules.element(atom) == 0 && atom.getBondCount() == 1) {
        turnToTheLeft(group, atom);
      }
    }
    return SvgWriter.write(new Sketch(group));
  }

  private String aligned(String smiles, boolean highlighted) {
    Supplier<IAtomContainer> copies = () -> Drawing.container(smiles);
    Sketch sketch = new Sketch(copies.get());
    if (cores.isEmpty() || AtomLayout.isTooLarge(sketch.structure())) {
      return Drawing.plain(sketch);
    }
    PreparedMolecule prepared = DrawnParent.prepare(copies.get(), preparer);
    for (Substructure core : cores) {
      int[] match = core.placeIn(prepared.graph());
      if (match != null) {
        int[] atoms = Arrays.stream(match).map(prepared::atomOf).toArray();
        if (highlighted) {
          sketch.highlight(core.graph(), atoms);
        }
        return layouts
            .computeIfAbsent(core, SeriesDrawing::layOut)
            .map(layout -> new CoreAlignment(copies, layout, atoms).layOut())
            .map(placed -> SvgWriter.write(sketch.on(placed)))
            .orElseGet(() -> Drawing.plain(sketch));
      }
    }
    return Drawing.plain(sketch);
  }

  private static Optional<PatternSketch> layOut(Substructure core) {
    return Optional.of(new PatternSketch(core.graph()))
        .filter(it -> AtomLayout.place(it.sketch().structure()));
  }

  private static String labelled(String smiles) {
    return smiles.replaceAll(POINT, "[R$1]");
  }

  /** Lets the point's bond run to the right, or as nearly so as lets a long group lie flat. */
  private static void turnToTheLeft(IAtomContainer group, IAtom point) {
    Point2d from = point.getPoint2d();
    Point2d next = point.bonds().iterator().next().getOther(point).getPoint2d();
    double level = -Math.atan2(next.y - from.y, next.x - from.x);
    double flatEnough = FLAT_BONDS * from.distance(next);
    double angle = level;
    for (int steps : new int[] {1, -1, 2, -2, 3, -3}) {
      double other = level + steps * TURN;
      if (Math.max(flatEnough, height(group, other)) < height(group, angle) - ROUNDING) {
        angle = other;
      }
    }
    turn(group, angle);
  }

  private static double height(IAtomContainer group, double angle) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (IAtom atom : group.atoms()) {
      heights.accept(Math.sin(angle) * atom.getPoint2d().x + Math.cos(angle) * atom.getPoint2d().y);
    }
    return heights.getMax() - heights.getMin();
  }

  private static void turn(IAtomContainer group, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (IAtom atom : group.atoms()) {
      Point2d at = atom.getPoint2d();
      atom.setPoint2d(new Point2d(cos * at.x - sin * at.y, sin * at.x + cos * at.y));
    }
  }
}
