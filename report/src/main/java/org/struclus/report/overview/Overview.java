package org.struclus.report.overview;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.config.ConfigReader;
import org.struclus.report.AssayResults;
import org.struclus.report.ReportContents;
import org.struclus.report.RunFacts;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;
import org.struclus.version.ProjectVersion;

/** The parts of the page that speak of the whole clustering: its navigation, head and foot. */
public final class Overview {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm O", Locale.ENGLISH);

  private final ReportContents contents;
  private final RunFacts run;
  private final boolean plain;
  private final String noun;

  public Overview(ReportContents contents) {
    this.contents = contents;
    run = contents.run();
    plain = contents.plainGraphs();
    noun = contents.noun();
  }

  public String name() {
    return Formatting.of(run.name());
  }

  /** Writes the bar that stays above every view. It is of use only with the script. */
  public void navigation(Html html) {
    String hint = "Find an id, a name" + (plain ? "" : ", a core") + " or #cluster";
    html.open("nav", "id", "bar", "aria-label", "Report");
    if (contents.map() == null) {
      html.element("a", "Clusters", "href", "#overview");
    } else {
      html.element("a", "Map", "href", "#overview").element("a", "Clusters", "href", "#clusters");
    }
    if (contents.noise().size() > 0) {
      html.element(
          "a", "Noise (" + Formatting.count(contents.noise().size()) + ")", "href", "#noise");
    }
    html.element("a", "All " + noun + "s", "href", "#all")
        .element("a", "Selection", "href", "#selection", "id", "selected")
        .single("input", "id", "search", "type", "search", "placeholder", hint, "aria-label", hint)
        .close();
  }

  public void head(Html html) {
    html.open("header", "id", "summary").open("div");
    html.open("h1").text("Clustering ").element("bdi", name()).close().open("p", "class", "origin");
    String dataset = run.dataset();
    if (dataset != null) {
      html.text("Dataset ").element("bdi", dataset).text(" · ");
    }
    ZonedDateTime time = run.createdAt();
    if (time != null) {
      html.text(DATE.format(time) + " · ");
    }
    html.text("StruClus " + ProjectVersion.TEXT).close();
    html.open("dl")
        .fact(noun + "s", Formatting.count(contents.total()))
        .fact("clusters", Formatting.count(contents.sizes().size()))
        .fact(
            "in a cluster",
            Formatting.percent((double) contents.clustered() / Math.max(1, contents.total())))
        .open("div")
        .element("dt", "noise")
        .open("dd")
        .element("a", Formatting.count(contents.noise().size()), "href", "#noise")
        .close()
        .close();
    Double coverage = run.coverage();
    if (coverage != null && !contents.sizes().isEmpty()) {
      html.fact("mean coverage", Formatting.percent(coverage));
    }
    html.close();
    property(html);
    html.close();
    if (contents.map() == null) {
      plot(html);
      html.close();
      new Omissions(contents).write(html);
      html.open("p", "id", "no-map", "class", "origin")
          .text("For a map of the cores, run ")
          .element("code", "CALL struclus.hierarchy(" + cypherText(run.name()) + ")")
          .text(" and make the report again.")
          .close();
    } else {
      // The script fills it. The plot follows, so that the map is on the first screen.
      html.close().element("section", "", "id", "map", "aria-label", "Map of the cores");
      html.open("div", "id", "plots");
      plot(html);
      new Omissions(contents).write(html);
      html.close();
    }
  }

  private static String cypherText(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private void plot(Html html) {
    AssayResults results = contents.results();
    if (!contents.sizes().isEmpty()) {
      if (results == null) {
        new SizePlot(contents.sizes()).write(html);
      } else {
        new ActivityPlot(results, contents.listed()).write(html);
      }
    }
  }

  public void foot(Html html) {
    String parts = plain ? "vertices and edges" : "atoms and bonds";
    html.open("footer").element("h2", "How to read this page").open("dl", "class", "terms");
    html.fact(
            "Core",
            "A representative: a substructure that defines the cluster. Every member contains at least one."
                + (plain ? "" : " A member is aligned on the first that it contains, in colour."))
        .fact("Support", "The share of the cluster's members that contain the core.")
        .fact(
            "Specificity",
            "Of all the run's %ss that contain it, the share that are members.".formatted(noun))
        .fact(
            "Coverage",
            "The share of a member's %s that lie in its largest core, as a mean.".formatted(parts))
        .fact("Noise", "The %ss that are in no cluster.".formatted(noun));
    if (contents.map() != null) {
      html.fact(
          "Map",
          "A tree of cores, each of which contains those above it. A tile's area and colour count all %ss at or below its core, noise included."
              .formatted(noun));
    }
    if (contents.results() != null) {
      html.fact("Rank", "The strongest evidence of being better than the rest comes first.")
          .fact("q", "The false discovery rate at which a cluster is better than the rest.")
          .fact(
              "Box plot", "The range, quartiles and median. The dashed line is the median of all.")
          .fact("Bound", "A value such as >10. It ranks just beyond its number.");
    }
    if (!plain) {
      html.fact(
          "Drawing",
          "The parent, as it was compared. Its stereochemistry is drawn, but plays no part in clustering.");
    }
    html.close();
    html.open("details").element("summary", "Settings of the run").open("dl", "class", "terms");
    run.settings().forEach((key, value) -> html.fact(key, Formatting.of(value)));
    html.close().close().close();
  }

  private void property(Html html) {
    AssayResults results = contents.results();
    if (results == null) {
      return;
    }
    Assay assay = results.assay();
    ClusterActivity<String> overall = results.ranking().overall();
    ValueAxis axis = results.axis();
    html.open("p", "id", "property").element("bdi", assay.property());
    if (axis == null) {
      html.text(" holds classes.");
    } else {
      html.text(
          ": %s is better. Plots and colours share one %s axis from %s. The median of all is %s."
              .formatted(
                  ConfigReader.nameOf(assay.better()),
                  axis.logarithmic() ? "logarithmic" : "linear",
                  axis.all().range(),
                  Formatting.number(axis.all().median())));
    }
    if (overall.hits() != null) {
      html.text(
          " Active means %s. In all: %s."
              .formatted(Formatting.of(assay.meaningOfActive()), AssayResults.verdict(overall)));
    }
    if (overall.measured() < overall.size()) {
      html.text(
          " Without a usable value: " + counted((long) overall.size() - overall.measured()) + ".");
    }
    if (overall.unreadable() > 0) {
      html.text(" A value could not be read for " + counted(overall.unreadable()) + ", such as ")
          .element("bdi", Formatting.of(String.join(", ", overall.unreadableValues())))
          .text(".");
    }
    html.close();
  }

  private String counted(long members) {
    return Formatting.count(members, noun);
  }
}
