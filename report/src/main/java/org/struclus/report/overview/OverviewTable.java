package org.struclus.report.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Better;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.ClusterActivity.Hits;
import org.struclus.report.AssayResults;
import org.struclus.report.FiveNumbers;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Representative;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;
import org.struclus.work.Workers;

/**
 * The table of clusters. A row has a {@code data} attribute for each key that the script sorts by,
 * and a heading names its key and the order that the first click gives.
 */
public final class OverviewTable {
  private static final String ASCENDING = "ascending";
  private static final String DESCENDING = "descending";

  private final ReportContents contents;
  private final @Nullable AssayResults results;
  private final @Nullable ValueAxis axis;
  private final boolean knowsActives;

  public OverviewTable(ReportContents contents) {
    this.contents = contents;
    results = contents.results();
    axis = results == null ? null : results.axis();
    knowsActives = results != null && results.knowsActives();
  }

  public void write(Html html, Workers workers) {
    List<Group> listed = contents.listed();
    html.open("table", "id", "clusters").open("thead").open("tr");
    heading(html, "No.", "id", ASCENDING);
    heading(html, "Core", "core", DESCENDING);
    heading(html, "Name", "name", ASCENDING);
    heading(html, "Members", "size", DESCENDING);
    if (results != null) {
      if (axis != null) {
        boolean lower = results.assay().better() == Better.LOWER;
        heading(
            html, "Median " + results.assay().property(), "median", lower ? ASCENDING : DESCENDING);
      }
      if (knowsActives) {
        heading(html, "Actives", "rate", DESCENDING);
      }
      heading(html, "Rank", "rank", ASCENDING);
    }
    heading(html, "Coverage", "coverage", DESCENDING);
    heading(html, "Support", "support", DESCENDING);
    heading(html, "Specificity", "specificity", DESCENDING);
    html.close().close().open("tbody");
    workers
        .map(listed.size(), () -> listed, (clusters, i) -> row(clusters.get(i)))
        .forEach(row -> html.markup("\n").markup(row));
    html.close().close();
  }

  private static void heading(Html html, String label, String key, String order) {
    html.element("th", label, "scope", "col", "data-key", key, "data-order", order);
  }

  private String row(Group cluster) {
    CoreFigures cores = new CoreFigures(cluster, contents.run());
    Representative first = cluster.representatives().get(0);
    Html html = new Html().open("tr", attributes(cluster, cores));
    html.element("td", "" + cluster.id(), "class", "id").open("td");
    cores.write(html);
    html.close().open("td", "class", "text");
    html.open("a", "class", "name", "href", "#cluster-" + cluster.id());
    // A long name may break after a group, or it would in the middle of its ring's name.
    String name = cores.name();
    int afterGroup = name.lastIndexOf(')') + 1;
    html.text(name.substring(0, afterGroup)).single("wbr").text(name.substring(afterGroup)).close();
    remarks(html, cluster);
    html.close().element("td", Formatting.count(cluster.size()), "class", "size");
    if (results != null) {
      activity(html, cluster.id(), results);
    }
    return html.element("td", Formatting.percent(cluster.coverage()))
        .element("td", Formatting.percent(first.support()))
        .element("td", Formatting.percent(first.specificity()))
        .close()
        .toString();
  }

  private void remarks(Html html, Group cluster) {
    int others = cluster.representatives().size() - 1;
    if (others > 0) {
      html.element("small", "and " + Formatting.count(others, "related core"));
    }
    if (!cluster.members().isEmpty()) {
      Specimen example = cluster.members().get(0);
      html.open("small")
          .text(example.value().isEmpty() ? "example: " : "best: ")
          .element("bdi", example.name().isEmpty() ? example.id() : example.name())
          .close();
    }
    if (cluster.drawn() < cluster.size()) {
      String count = cluster.drawn() == 0 ? "none" : Formatting.count(cluster.drawn());
      html.element("small", count + " shown in full");
    }
  }

  private void activity(Html html, int clusterId, AssayResults results) {
    ClusterActivity<String> activity = results.ranking().of(clusterId);
    if (axis != null) {
      FiveNumbers spread = results.spread(clusterId);
      html.open("td", "class", "activity median");
      if (spread == null) {
        html.element("small", "no values");
      } else {
        html.element("b", Formatting.number(spread.median()));
        new BoxPlot(axis).write(html, spread);
        html.element("small", spread.rangeAndCount());
      }
      html.close();
    }
    if (knowsActives) {
      Double rate = rate(activity);
      html.open("td", "class", "activity")
          .element("b", rate == null ? "" : Formatting.percent(rate))
          .close();
    }
    html.open("td", "class", "activity")
        .element("b", "" + (results.ranking().place(clusterId) + 1))
        .element("small", AssayResults.verdict(activity), "class", "verdict")
        .close();
  }

  private Object[] attributes(Group cluster, CoreFigures cores) {
    Representative first = cluster.representatives().get(0);
    List<Object> all = new ArrayList<>(List.of("id", "cluster-" + cluster.id()));
    all.addAll(List.of("data-id", cluster.id(), "data-size", cluster.size()));
    all.addAll(List.of("data-core", first.size(), "data-coverage", (float) cluster.coverage()));
    all.addAll(List.of("data-support", (float) first.support()));
    all.addAll(List.of("data-specificity", (float) first.specificity()));
    all.addAll(List.of("data-rings", String.join("|", cores.ringSystems())));
    if (results != null) {
      ClusterActivity<String> activity = results.ranking().of(cluster.id());
      all.addAll(List.of("data-rank", results.ranking().place(cluster.id()) + 1));
      all.addAll(List.of("data-median", requireNonNullElse(activity.median(), "")));
      all.addAll(List.of("data-rate", requireNonNullElse(rate(activity), "")));
    }
    return all.toArray();
  }

  private static @Nullable Double rate(ClusterActivity<String> activity) {
    Hits hits = activity.hits();
    return hits == null ? null : hits.rate();
  }
}
