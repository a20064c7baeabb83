package org.struclus.report.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.struclus.activity.Better;
import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;
import org.struclus.report.FiveNumbers;
import org.struclus.report.ReportContents.Size;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

class PlotsTest {
  private static final String MEDIAN_IN_THE_MIDDLE = "class=\"median\" d=\"M90.0 ";

  @Test
  void concentrationsGetALogarithmicAxisAndOtherValuesALinearOne() {
    assertThat(box(1, 100, 10_000)).contains(MEDIAN_IN_THE_MIDDLE);
    assertThat(box(0, 5_000, 10_000)).contains(MEDIAN_IN_THE_MIDDLE);
    assertThat(box(4, 6, 8)).contains(MEDIAN_IN_THE_MIDDLE);
    assertThat(box(4, 5, 8)).contains("class=\"median\" d=\"M46.5 ");
  }

  @Test
  void oneValueAndExtremeValuesStayOnTheAxis() {
    assertThat(box(7)).contains(MEDIAN_IN_THE_MIDDLE);
    assertThat(box(-Double.MAX_VALUE, Double.MAX_VALUE)).contains(MEDIAN_IN_THE_MIDDLE);
    assertThat(box(Double.MIN_VALUE, 1)).doesNotContain("NaN", "Infinity");
  }

  @Test
  void manyClustersShareABarForEachSize() {
    List<Size> sizes =
        IntStream.range(0, 50_000)
            .mapToObj(id -> new Size(id, id == 0 ? 1_200 : id <= 99 ? 30 : 2))
            .toList();
    Html html = new Html();
    new SizePlot(sizes).write(html);
    assertThat(
            Pattern.compile("<title>(.*?)</title>")
                .matcher(html.toString())
                .results()
                .map(title -> title.group(1)))
        .containsExactly(
            "Cluster 0: 1,200 members", "99 clusters: 30 members", "49,900 clusters: 2 members");
    assertThat(html.toString()).contains("logarithmic", ">10,000</text>");
  }

  @Test
  void ticksAreRoundAndStayInTheirRange() {
    assertThat(ActivityPlot.logTicks(2, 150)).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
    assertThat(ActivityPlot.logTicks(0.003, 198)).containsExactly(0.01, 0.1, 1.0, 10.0, 100.0);
    assertThat(ActivityPlot.logTicks(7, 7)).containsExactly(7.0);
    assertThat(ActivityPlot.linearTicks(4.2, 9.1)).containsExactly(5.0, 6.0, 7.0, 8.0, 9.0);
    assertThat(ActivityPlot.linearTicks(3, 3)).containsExactly(3.0);
    assertThat(ActivityPlot.linearTicks(-Double.MAX_VALUE, Double.MAX_VALUE))
        .isNotEmpty()
        .allMatch(Double::isFinite);
  }

  @Test
  void roundingNeverClaimsAllOrNone() {
    assertThat(DoubleStream.of(0, 0.001, 0.5, 0.999, 1).mapToObj(Formatting::percent))
        .containsExactly("0%", "<1%", "50%", ">99%", "100%");
    assertThat(DoubleStream.of(0, 6.54321, 12_000, -2.5e-9).mapToObj(Formatting::number))
        .containsExactly("0", "6.543", "12000", "-2.5E-9");
  }

  private static String box(double... values) {
    ValueScale scale = new ValueScale(Better.HIGHER, false);
    FiveNumbers spread =
        FiveNumbers.of(DoubleStream.of(values).mapToObj(Quantity::exactly).toList(), scale);
    Html html = new Html();
    new BoxPlot(new ValueAxis(spread, scale)).write(html, spread);
    return html.toString();
  }
}
