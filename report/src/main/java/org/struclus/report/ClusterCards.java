package org.struclus.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.ClusterActivity;
import org.struclus.activity.Quantity;
import org.struclus.graph.LabelledGraph;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Representative;

/** Writes a cluster as a card or as a row, and the noise. Use one for each thread. */
final class ClusterCards {
  private static final int MOST_REPRESENTATIVES = 8;

  private final Pictures pictures;
  private final @Nullable AssayResults results;

  ClusterCards(ReportContents contents, Runnable cancellation) {
    results = contents.results();
    pictures = new Pictures(contents, cancellation);
  }

  String card(Group cluster) {
    Html html = new Html().open("article", sortKeys(cluster)).open("header");
    html.element("h3", "Cluster " + cluster.id(), "class", "key")
        .element("span", Formatting.count(cluster.size(), "member"), "class", "size")
        .element("span", "coverage " + Formatting.percent(cluster.coverage()), "class", "coverage");
    spread(html, cluster);
    html.close().element("p", "", "class", "found").open("div", "class", "tiles");
    List<Representative> all = cluster.representatives();
    List<LabelledGraph> shown =
        cluster.patterns().subList(0, Math.min(all.size(), MOST_REPRESENTATIVES));
    for (int rank = 0; rank < shown.size(); rank++) {
      representative(html, all.get(rank), shown.get(rank), all.size() > 1 ? letter(rank) : "");
    }
    members(html, cluster, shown);
    html.close();
    if (shown.size() < all.size()) {
      html.element(
          "p",
          "Left out: " + Formatting.count(all.size() - shown.size(), "further representative"));
    }
    names(html, cluster);
    return html.close().toString();
  }

  String noise(Group noise) {
    Html html = new Html().open("article", "id", "noise").open("header");
    html.element("h3", "Noise", "class", "key")
        .element("span", Formatting.count(noise.size()) + " in no cluster", "class", "size");
    if (noise.shown().size() < noise.size()) {
      html.element("span", "a sample of " + noise.shown().size());
    }
    spread(html, noise);
    html.close().element("p", "", "class", "found").open("div", "class", "tiles");
    members(html, noise, List.of());
    names(html.close(), noise);
    return html.close().toString();
  }

  /** Writes the cells that {@link #headings} names. */
  String row(Group cluster) {
    Representative best = cluster.representatives().get(0);
    Html html =
        new Html()
            .open("tr", sortKeys(cluster))
            .element("td", "" + cluster.id())
            .element("td", Formatting.count(cluster.size()))
            .element("td", Formatting.percent(cluster.coverage()))
            .element("td", Formatting.percent(best.support()))
            .element("td", Formatting.percent(best.specificity()));
    if (results != null) {
      FiveNumbers spread = results.spread(cluster.id());
      html.open("td")
          .text(
              spread == null
                  ? ""
                  : Formatting.number(spread.median()) + " (" + spread.range() + ") ")
          .element(
              "span", AssayResults.verdict(results.ranking().of(cluster.id())), "class", "verdict")
          .close();
    }
    html.open("td", "class", "text").element("code", best.name(), "class", "key").close();
    html.open("td", "class", "text")
        .element("span", "", "class", "found")
        .element("span", String.join(",\n", cluster.names()), "class", "names")
        .close()
        .open("td");
    copyButton(html, best);
    return html.close().close().toString();
  }

  static void headings(Html html, @Nullable AssayResults results) {
    html.open("tr");
    for (String heading : List.of("Cluster", "Members", "Coverage", "Support", "Specificity")) {
      html.element("th", heading);
    }
    if (results != null) {
      html.element("th", results.spread() == null ? "Actives" : "Median (range)", "class", "range");
    }
    html.element("th", "First representative", "class", "text")
        .element("th", "Typical members", "class", "text")
        .element("th", "", "class", "action")
        .close();
  }

  private void representative(
      Html html, Representative representative, LabelledGraph pattern, String letter) {
    html.open("figure", "class", "representative")
        .open("div", "class", "label")
        .element("span", ("Representative " + letter).strip());
    copyButton(html, representative);
    html.close();
    pictures.representative(html, representative.name(), pattern);
    html.open("figcaption")
        .open("dl")
        .fact("support", Formatting.percent(representative.support()))
        .fact("specificity", Formatting.percent(representative.specificity()))
        .close();
    if (!representative.smarts().isEmpty()) {
      html.element("code", representative.smarts(), "class", "smarts")
          .element("span", representative.name(), "class", "key", "hidden", "");
    }
    html.close().close();
  }

  private void members(Html html, Group group, List<LabelledGraph> patterns) {
    html.open("div", "class", "members");
    group.shown().forEach(member -> member(html, member, patterns));
    html.close();
  }

  private void member(Html html, Specimen member, List<LabelledGraph> patterns) {
    html.open("figure", "class", "member");
    int core = pictures.member(html, member, patterns);
    html.open("figcaption", "title", member.nameAndId());
    if (core >= 0 && patterns.size() > 1) {
      html.element("span", letter(core), "class", "core");
    }
    html.element("bdi", member.name(), "class", "key");
    if (results != null && !member.value().isEmpty()) {
      html.element(
          "span",
          Formatting.measurement(member.value()),
          "class",
          "value",
          "title",
          results.assay().property());
    }
    html.close().close();
  }

  private void spread(Html html, Group group) {
    if (results == null) {
      return;
    }
    ClusterActivity<String> activity = results.ranking().of(group.id());
    FiveNumbers all = results.spread();
    FiveNumbers spread = results.spread(group.id());
    html.open("div", "class", "spread").element("bdi", results.assay().property());
    if (activity.measured() == 0) {
      html.element("span", "no values");
    } else if (spread != null) {
      html.element("b", "median " + Formatting.number(spread.median()))
          .element("span", spread.range() + ", n = " + Formatting.count(spread.count()));
    }
    html.element("span", AssayResults.verdict(activity), "class", "verdict");
    // Last, so that the plots of all cards line up.
    if (spread != null && all != null) {
      new BoxPlot(all, results.assay().scale()).write(html, spread);
    }
    html.close();
  }

  private static void names(Html html, Group group) {
    int count = group.names().size();
    if (count > 0) {
      html.open("details")
          .element(
              "summary",
              count < group.size()
                  ? "Names of "
                      + Formatting.count(count)
                      + " of the "
                      + Formatting.count(group.size())
                  : "All names")
          .element("p", String.join(",\n", group.names()), "class", "names")
          .close();
    }
  }

  private static void copyButton(Html html, Representative representative) {
    if (!representative.smarts().isEmpty()) {
      html.element("button", "Copy SMARTS", "data-smarts", representative.smarts());
    }
  }

  private Object[] sortKeys(Group cluster) {
    Representative best = cluster.representatives().get(0);
    List<Object> attributes = new ArrayList<>(List.of("id", "cluster-" + cluster.id()));
    attributes.addAll(List.of("data-id", cluster.id(), "data-size", cluster.size()));
    attributes.addAll(List.of("data-coverage", (float) cluster.coverage()));
    attributes.addAll(List.of("data-support", (float) best.support()));
    attributes.addAll(List.of("data-specificity", (float) best.specificity()));
    attributes.addAll(List.of("data-core", best.size()));
    if (results != null) {
      attributes.addAll(List.of("data-rank", results.ranking().place(cluster.id())));
      Quantity median = results.ranking().of(cluster.id()).median();
      if (median != null) {
        attributes.addAll(List.of("data-median", sortKey(median)));
      }
    }
    return attributes.toArray();
  }

  /** Returns a number that sorts a bound just beyond the same exact value. */
  private static double sortKey(Quantity quantity) {
    double value = quantity.value();
    int side = quantity.compareTo(Quantity.exactly(value));
    return side == 0 ? value : Math.nextAfter(value, side * Double.MAX_VALUE);
  }

  private static String letter(int rank) {
    return Character.toString('A' + rank);
  }
}
