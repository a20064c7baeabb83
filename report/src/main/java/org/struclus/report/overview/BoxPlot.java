package org.struclus.report.overview;

import static org.struclus.report.markup.Html.at;

import org.struclus.activity.Quantity;
import org.struclus.report.FiveNumbers;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

/** Draws box plots on one axis, which spans all values of a property. A bound is at its number. */
public record BoxPlot(ValueAxis axis) {
  private static final int WIDTH = 180;
  private static final int MARGIN = 3;

  /** Draws the box plot of some of the values, with the median of all as a dashed line. */
  public void write(Html html, FiveNumbers some) {
    String description =
        "%s: %s, quartiles %s and %s, median %s"
            .formatted(
                Formatting.count(some.count(), "value"),
                some.range(),
                Formatting.number(some.lower()),
                Formatting.number(some.upper()),
                Formatting.number(some.median()));
    html.open("svg", "class", "box", "viewBox", "0 0 " + WIDTH + " 22", "role", "img")
        .element("title", description)
        .element("rect", "", "class", "axis", "width", WIDTH, "height", 22, "rx", 3)
        .element("path", "", "class", "overall", "d", "M" + x(axis.all().median()) + " 0v22")
        .element("path", "", "d", "M" + x(some.min()) + " 7v8m0-4H" + x(some.max()) + "m0-4v8")
        .element("path", "", "d", "M%s 5H%sv12H%1$sz".formatted(x(some.lower()), x(some.upper())))
        .element("path", "", "class", "median", "d", "M" + x(some.median()) + " 3v16")
        .close();
  }

  private String x(Quantity value) {
    return at(MARGIN + axis.share(value.value()) * (WIDTH - 2 * MARGIN));
  }
}
