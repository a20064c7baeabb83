package org.struclus.benchmarks.speed;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.struclus.benchmarks.run.MarkdownTable;

/**
 * Time against size on logarithmic axes, as SVG. A dashed line shows linear growth for each curve.
 */
final class ScalingPlot {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 420;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 36;
  private static final int TOP = 48;
  private static final int BOTTOM = HEIGHT - 56;
  private static final int LEGEND_STEP = 170;
  // Blue and orange stay apart in every kind of colour blindness.
  private static final List<String> COLOURS = List.of("#0b62a4", "#d1600a");
  private static final String DASHED = " stroke-dasharray='5 4'";

  private final Map<String, List<Point>> curves = new LinkedHashMap<>();

  private record Point(double size, double seconds) {}

  /** Adds a point. A curve's points come in the order of their sizes. */
  void add(String curve, int size, double seconds) {
    curves.computeIfAbsent(curve, unused -> new ArrayList<>()).add(new Point(size, seconds));
  }

  boolean isEmpty() {
    return curves.isEmpty();
  }

  String svg() {
    List<Point> all =
        curves.values().stream()
            .flatMap(curve -> Stream.concat(curve.stream(), linear(curve).stream()))
            .toList();
    Drawing drawing =
        new Drawing(
            Axis.around(all.stream().mapToDouble(Point::size), LEFT, RIGHT),
            Axis.around(all.stream().mapToDouble(Point::seconds), BOTTOM, TOP));
    drawing.axes();
    int index = 0;
    for (Map.Entry<String, List<Point>> curve : curves.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      drawing.line(linear(curve.getValue()), colour, DASHED);
      drawing.curve(curve.getValue(), colour);
      drawing.legend(index++, curve.getKey(), colour, " stroke-width='2'");
    }
    drawing.legend(index, "linear growth", "#555", DASHED);
    return drawing.end();
  }

  private static List<Point> linear(List<Point> curve) {
    Point first = curve.get(0);
    double size = curve.get(curve.size() - 1).size;
    return List.of(first, new Point(size, first.seconds * size / first.size));
  }

  /** A logarithmic axis from one tick to another. Ticks are 1, 2 and 5 times the powers of ten. */
  private record Axis(List<BigDecimal> ticks, int from, int to) {
    static Axis around(DoubleStream values, int from, int to) {
      DoubleSummaryStatistics range = values.summaryStatistics();
      // Three ticks make a decade.
      int low = 3 * (int) Math.floor(Math.log10(range.getMin()));
      while (tick(low + 1).doubleValue() <= range.getMin()) {
        low++;
      }
      int high = low + 1;
      while (tick(high).doubleValue() < range.getMax()) {
        high++;
      }
      return new Axis(IntStream.rangeClosed(low, high).mapToObj(Axis::tick).toList(), from, to);
    }

    private static BigDecimal tick(int number) {
      return BigDecimal.valueOf(List.of(1, 2, 5).get(Math.floorMod(number, 3)))
          .scaleByPowerOfTen(Math.floorDiv(number, 3));
    }

    double at(double value) {
      double low = ticks.get(0).doubleValue();
      double high = ticks.get(ticks.size() - 1).doubleValue();
      return from + (to - from) * Math.log(value / low) / Math.log(high / low);
    }
  }

  private static final class Drawing {
    private final StringBuilder svg = new StringBuilder();
    private final Axis x;
    private final Axis y;

    Drawing(Axis x, Axis y) {
      this.x = x;
      this.y = y;
      add(
          "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='12' fill='#222'>",
          WIDTH, HEIGHT);
      add("<title>Time against size</title>");
      add("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT);
    }

    void axes() {
      for (BigDecimal tick : x.ticks) {
        double at = x.at(tick.doubleValue());
        add("<path d='M%.1f %dV%d' stroke='#e2e2e2'/>", at, TOP, BOTTOM);
        add("<text x='%.1f' y='%d' text-anchor='middle'>%s</text>", at, BOTTOM + 20, label(tick));
      }
      for (BigDecimal tick : y.ticks) {
        double at = y.at(tick.doubleValue());
        add("<path d='M%d %.1fH%d' stroke='#e2e2e2'/>", LEFT, at, RIGHT);
        add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 10, at + 4, label(tick));
      }
      add("<path d='M%d %dV%dH%d' fill='none' stroke='#555'/>", LEFT, TOP, BOTTOM, RIGHT);
      add(
          "<text x='%d' y='%d' text-anchor='middle'>Molecules or graphs</text>",
          (LEFT + RIGHT) / 2, HEIGHT - 14);
      add(
          "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>Seconds</text>",
          (TOP + BOTTOM) / 2);
    }

    void curve(List<Point> points, String colour) {
      line(points, colour, " stroke-width='2'");
      for (Point point : points) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='4' fill='%s'/>",
            x.at(point.size), y.at(point.seconds), colour);
      }
    }

    void line(List<Point> points, String colour, String style) {
      String path =
          points.stream()
              .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", x.at(p.size), y.at(p.seconds)))
              .collect(Collectors.joining(" "));
      add("<polyline points='%s' fill='none' stroke='%s'%s/>", path, colour, style);
    }

    void legend(int index, String name, String colour, String style) {
      int left = LEFT + index * LEGEND_STEP;
      add("<path d='M%d 24h24' stroke='%s'%s/>", left, colour, style);
      add("<text x='%d' y='28'>%s</text>", left + 32, name);
    }

    String end() {
      return svg + "</svg>\n";
    }

    private static String label(BigDecimal tick) {
      return MarkdownTable.number(tick.doubleValue(), Math.max(0, tick.scale()));
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    private void add(String format, Object... values) {
      svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
  }
}
