package org.struclus.rgroups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.struclus.chemistry.CoreQuery;
import org.struclus.chemistry.CoreQuery.Point;

/** Takes a series apart by the user's core. */
final class GivenCore {
  private GivenCore() {}

  static void decompose(Series series, CoreQuery query) {
    List<Point> points = new ArrayList<>(query.points());
    points.sort(Comparator.comparingInt(Point::number));
    int[] counts = new int[points.stream().mapToInt(Point::atom).max().orElse(0) + 1];
    points.forEach(point -> counts[point.atom()]++);
    List<CoreMatch> matches =
        Orientation.choose(
            series,
            series.parents(),
            query::find,
            position -> position < counts.length ? counts[position] : 0);
    if (matches.isEmpty()) {
      return;
    }
    CoreColumns columns = new CoreColumns(matches);
    int last = 0;
    for (Point point : points) {
      if (point.number() > 0) {
        last = point.number();
        columns.claim(point.atom(), last);
      }
    }
    for (Point point : points) {
      if (point.number() == 0) {
        columns.claim(point.atom(), ++last);
      }
    }
    columns.numberTheRest(last + 1);
    RowWriter.write(series, columns);
  }
}
