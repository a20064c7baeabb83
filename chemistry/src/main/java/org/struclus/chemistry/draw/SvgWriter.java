package org.struclus.chemistry.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/** Writes a sketch that has been laid out as one {@code svg} element. */
public final class SvgWriter {
  public static final String INK = "#222";

  private static final double PIXELS_PER_UNIT = 24.0 / Point.BOND;
  private static final int MARGIN = 40;
  private static final int NOTE_LETTER_WIDTH = 30;

  private SvgWriter() {}

  public static String write(Sketch sketch) {
    Point first = Point.of(sketch.structure().getAtom(0));
    Rectangle2D bounds = new Rectangle2D.Double(first.x(), first.y(), 0, 0);
    List<@Nullable AtomText> labels = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < sketch.atomCount(); i++) {
      IAtom atom = sketch.structure().getAtom(i);
      bounds.add(Point.of(atom).x(), Point.of(atom).y());
      AtomText label = AtomText.of(atom, sketch.pattern());
      labels.add(label);
      if (label != null) {
        label.write(text, bounds);
      }
    }
    return svg(
        bounds,
        "<g fill=\"none\" stroke=\""
            + INK
            + "\" stroke-width=\"5\" stroke-linecap=\"round\" stroke-linejoin=\"round\">"
            + highlight(sketch, labels)
            + BondLines.write(sketch, labels)
            + "</g>"
            + text);
  }

  /** Returns a line of our own text in place of a drawing. */
  public static String note(String text) {
    int width = text.length() * NOTE_LETTER_WIDTH;
    return svg(
        new Rectangle2D.Double(-width / 2.0, -AtomText.FONT_SIZE, width, AtomText.FONT_SIZE),
        "<text text-anchor=\"middle\" fill=\"#666\">" + text + "</text>");
  }

  private static String highlight(Sketch sketch, List<@Nullable AtomText> labels) {
    SvgPath bands = new SvgPath();
    BitSet covered = new BitSet();
    for (int index : sketch.litBonds().stream().toArray()) {
      IBond bond = sketch.structure().getBond(index);
      bands.add(Point.of(bond.getBegin()), Point.of(bond.getEnd()));
      bond.atoms().forEach(atom -> covered.set(atom.getIndex()));
    }
    SvgPath discs = new SvgPath();
    for (int index : sketch.litAtoms().stream().toArray()) {
      if (labels.get(index) != null || !covered.get(index)) {
        Point spot = Point.of(sketch.structure().getAtom(index));
        discs.add(spot, spot);
      }
    }
    return bands.element(" stroke=\"#fd8\" stroke-width=\"50\"")
        + discs.element(" stroke=\"#fd8\" stroke-width=\"72\"");
  }

  private static String svg(Rectangle2D bounds, String content) {
    long width = Math.round(bounds.getWidth()) + 2 * MARGIN;
    long height = Math.round(bounds.getHeight()) + 2 * MARGIN;
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\""
        + (Math.round(bounds.getX()) - MARGIN)
        + " "
        + (Math.round(bounds.getY()) - MARGIN)
        + " "
        + width
        + " "
        + height
        + "\" width=\""
        + Math.round(width * PIXELS_PER_UNIT)
        + "\" height=\""
        + Math.round(height * PIXELS_PER_UNIT)
        + "\" font-family=\"Arial,sans-serif\" font-size=\""
        + AtomText.FONT_SIZE
        + "\">"
        + content
        + "</svg>";
  }
}
