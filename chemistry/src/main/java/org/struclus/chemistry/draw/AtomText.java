package org.struclus.chemistry.draw;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.ElementSymbols;

/**
 * An atom's symbol with its isotope, hydrogens and charge, as SVG text.
 *
 * <p>No font is measured. The widths are rough ones for a sans-serif face, and the text is anchored
 * at the symbol, so that another face moves only the hydrogens.
 */
final class AtomText {
  static final int FONT_SIZE = 56;

  private static final int SMALL_FONT_SIZE = 40;
  private static final int HALF_HEIGHT = 20;
  private static final int LINE = 48;
  private static final int GAP = 9;
  private static final int RAISED = -20;
  private static final int LOWERED = 12;

  /** Where the hydrogens go, in order of preference. */
  private enum Side {
    RIGHT(1, 0),
    LEFT(-1, 0),
    BELOW(0, 1),
    ABOVE(0, -1);

    private final int x;
    private final int y;

    Side(int x, int y) {
      this.x = x;
      this.y = y;
    }
  }

  /** Text on the baseline, or small text shifted from it. */
  private record Run(String text, int shift) {
    double width() {
      double ems = text.chars().mapToDouble(AtomText::ems).sum();
      return ems * (shift == 0 ? FONT_SIZE : SMALL_FONT_SIZE);
    }
  }

  private final IAtom atom;
  private final Point centre;
  private final Run symbol;

  private AtomText(IAtom atom) {
    this.atom = atom;
    centre = Point.of(atom);
    String name = atom instanceof IPseudoAtom pseudo ? String.valueOf(pseudo.getLabel()) : "";
    symbol = new Run(name.matches("R\\d{0,2}") ? name : ElementSymbols.of(element(atom)), 0);
  }

  /** Returns an atom's label, or null for a carbon that its bonds show well enough. */
  static @Nullable AtomText of(IAtom atom, boolean inPattern) {
    int valence = atom.getImplicitHydrogenCount();
    int doubleBonds = 0;
    boolean known = !inPattern;
    for (IBond bond : atom.bonds()) {
      valence += CdkMolecules.order(bond);
      doubleBonds += CdkMolecules.order(bond) == 2 ? 1 : 0;
      known &= CdkMolecules.order(bond) > 0;
    }
    boolean plain =
        element(atom) == IAtom.C
            && atom.getBondCount() > 0
            && charge(atom) == 0
            && atom.getMassNumber() == null
            && doubleBonds < 2
            && !(known && valence != 4)
            && !(inPattern && atom.getImplicitHydrogenCount() > 0);
    return plain ? null : new AtomText(atom);
  }

  /** Returns how far from the atom a bond in this direction starts. */
  double clearance(Point direction) {
    double across = symbol.width() / 2 + GAP;
    return 1 / Math.hypot(direction.x() / across, direction.y() / (HALF_HEIGHT + GAP + 1));
  }

  /** Appends the text, and widens the bounds to hold it. */
  void write(StringBuilder svg, Rectangle2D bounds) {
    int count = atom.getImplicitHydrogenCount();
    List<Run> hydrogens =
        List.of(new Run(count > 0 ? "H" : "", 0), new Run(count > 1 ? "" + count : "", LOWERED));
    Run mass = new Run(atom.getMassNumber() == null ? "" : "" + atom.getMassNumber(), RAISED);
    Run charge = new Run(chargeText(), RAISED);
    Side side = count == 0 ? Side.RIGHT : freeSide();
    List<Run> before = new ArrayList<>(side == Side.LEFT ? hydrogens : List.of());
    before.add(mass);
    List<Run> rest = new ArrayList<>(List.of(symbol));
    rest.addAll(side == Side.RIGHT ? hydrogens : List.of());
    // Above the symbol, a hydrogen count takes the charge's place.
    boolean chargeAbove = side == Side.ABOVE && count > 1;
    rest.addAll(chargeAbove ? List.of() : List.of(charge));
    Point start = new Point(centre.x() - symbol.width() / 2, centre.y());
    text(svg, bounds, before, start, true);
    text(svg, bounds, rest, start, false);
    if (side.x == 0) {
      Point stacked = new Point(centre.x() - hydrogens.get(0).width() / 2, centre.y());
      List<Run> line = new ArrayList<>(hydrogens);
      line.addAll(chargeAbove ? List.of(charge) : List.of());
      text(svg, bounds, line, stacked.plus(new Point(0, side.y), LINE), false);
    }
  }

  private void text(
      StringBuilder svg, Rectangle2D bounds, List<Run> runs, Point anchor, boolean leftwards) {
    double width = runs.stream().mapToDouble(Run::width).sum();
    if (width == 0) {
      return;
    }
    bounds.add(anchor.x(), anchor.y() - HALF_HEIGHT + RAISED / 2.0);
    bounds.add(anchor.x() + (leftwards ? -width : width), anchor.y() + HALF_HEIGHT + LOWERED / 2.0);
    svg.append("<text x=\"").append(Math.round(anchor.x()));
    svg.append("\" y=\"").append(Math.round(anchor.y() + HALF_HEIGHT));
    svg.append("\" fill=\"").append(colour()).append(leftwards ? "\" text-anchor=\"end\">" : "\">");
    int shift = 0;
    for (Run run : runs) {
      if (run.shift == 0) {
        svg.append(run.text);
      } else if (!run.text.isEmpty()) {
        svg.append("<tspan dy=\"").append(run.shift - shift).append("\" font-size=\"");
        svg.append(SMALL_FONT_SIZE).append("\">").append(run.text).append("</tspan>");
        shift = run.shift;
      }
    }
    svg.append("</text>");
  }

  private Side freeSide() {
    if (atom.getBondCount() == 0) {
      // H2O and HCl, but NH3.
      return symbol.text.matches("O|S|Se|Te|F|Cl|Br|I") ? Side.LEFT : Side.RIGHT;
    }
    Side best = Side.RIGHT;
    double least = Double.MAX_VALUE;
    for (Side side : Side.values()) {
      double crowding = -1;
      for (IBond bond : atom.bonds()) {
        Point direction = centre.towards(Point.of(bond.getOther(atom)));
        crowding = Math.max(crowding, direction.dot(new Point(side.x, side.y)));
      }
      // Beside the symbol reads best, and is clear of a bond from 70 degrees on.
      crowding = side.y == 0 && crowding < 0.35 ? -2 + Math.max(0, crowding - 0.1) : crowding;
      if (crowding < least - 1e-6) {
        best = side;
        least = crowding;
      }
    }
    return best;
  }

  private String chargeText() {
    int size = Math.abs(charge(atom));
    return size == 0 ? "" : (size > 1 ? "" + size : "") + (charge(atom) > 0 ? "+" : "−");
  }

  private String colour() {
    return switch (element(atom)) {
      case IAtom.N -> "#14c";
      case IAtom.O -> "#d11";
      case IAtom.S, IAtom.Se -> "#970";
      case IAtom.P -> "#c50";
      case IAtom.F, IAtom.Cl -> "#182";
      case IAtom.Br -> "#932";
      case IAtom.I -> "#829";
      default -> SvgWriter.INK;
    };
  }

  private static double ems(int letter) {
    return switch (letter) {
      case 'I', 'i', 'l', 't', 'f' -> 0.27;
      case 'r', '*' -> 0.35;
      case 'F', 'P', 'S', 'B' -> 0.65;
      case 'M', 'W', 'm' -> 0.85;
      default -> Character.isUpperCase(letter) ? 0.75 : 0.56;
    };
  }
}
