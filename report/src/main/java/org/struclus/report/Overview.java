package org.struclus.report;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.config.ConfigReader;
import org.struclus.labelling.PlainLabelling;
import org.struclus.report.ReportContents.Group;
import org.struclus.version.ProjectVersion;

/** The parts of the page that speak of the whole clustering: its head and its foot. */
final class Overview {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm O", Locale.ENGLISH);

  private final ReportContents contents;
  private final RunFacts run;
  private final boolean plain;
  private final String noun;

  Overview(ReportContents contents) {
    this.contents = contents;
    run = contents.run();
    plain = contents.run().labelling() instanceof PlainLabelling;
    noun = plain ? "graph" : "molecule";
  }

  String name() {
    return Formatting.of(run.name());
  }

  void head(Html html) {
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
        .fact("noise", Formatting.count(contents.noise().size()));
    Double coverage = run.coverage();
    if (coverage != null && !contents.sizes().isEmpty()) {
      html.fact("mean coverage", Formatting.percent(coverage));
    }
    html.close().close();
    if (!contents.sizes().isEmpty()) {
      new SizePlot(contents.sizes()).write(html);
    }
    html.close();
    property(html);
    List<String> omissions = omissions();
    if (!omissions.isEmpty()) {
      html.element("p", String.join(" ", omissions), "id", "left-out");
    }
  }

  void foot(Html html) {
    String parts = plain ? "vertices and edges" : "atoms and bonds";
    html.open("footer").element("h2", "How to read this page").open("dl", "class", "terms");
    html.fact(
            "Representative",
            "A substructure that defines the cluster. Every member contains at least one."
                + (plain ? "" : " A member is aligned on the first that it contains, in colour."))
        .fact("Support", "The share of the cluster's members that contain the representative.")
        .fact(
            "Specificity",
            "Of all the run's %ss that contain it, the share that are members.".formatted(noun))
        .fact(
            "Coverage",
            "The share of a member's %s that lie in its largest representative, as a mean."
                .formatted(parts))
        .fact(
            "Members shown",
            "The cluster's most typical member, then those nearest to its mean coverage."
                + (plain ? "" : " Stereochemistry is drawn, but plays no part in clustering."))
        .close();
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
    FiveNumbers all = results.spread();
    html.open("p", "id", "property").element("bdi", assay.property());
    if (all == null) {
      html.text(" holds classes.");
    } else {
      html.text(
          (": %s is better. Box plots show the range, quartiles and median on one %s axis from %s."
                  + " A bound ranks just beyond its number. The dashed line is the median of all, %s.")
              .formatted(
                  ConfigReader.nameOf(assay.better()),
                  new BoxPlot(all, assay.scale()).logarithmic() ? "logarithmic" : "linear",
                  all.range(),
                  Formatting.number(all.median())));
    }
    if (overall.hits() != null) {
      html.text(
          " Active means %s. In all: %s."
              .formatted(Formatting.of(assay.meaningOfActive()), AssayResults.verdict(overall)));
    }
    html.text(" q is the false discovery rate at which a cluster is better than the rest.");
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

  private List<String> omissions() {
    List<String> notes = new ArrayList<>();
    int clusters = contents.sizes().size();
    int cards = contents.cards().size();
    if (cards < clusters) {
      notes.add(
          "Cards show %s of the %s, %s."
              .formatted(
                  Formatting.count(cards),
                  Formatting.count(clusters, "cluster"),
                  contents.config().clusterIds() == null ? "the largest" : "as chosen"));
    }
    if (!contents.rows().isEmpty()) {
      notes.add("The table lists " + Formatting.count(contents.rows().size()) + " more.");
    }
    List<Group> listed =
        Stream.of(contents.cards(), contents.rows(), List.of(contents.noise()))
            .flatMap(List::stream)
            .toList();
    int absent = clusters - cards - contents.rows().size();
    if (absent > 0) {
      notes.add(
          "Left out: %s, with %s."
              .formatted(
                  Formatting.count(absent, "smaller cluster"),
                  counted(contents.total() - listed.stream().mapToLong(Group::size).sum())));
    }
    long names = listed.stream().mapToLong(group -> group.names().size()).sum();
    if (names < contents.total()) {
      notes.add(
          "The search knows the names of %s of the %s."
              .formatted(Formatting.count(names), counted(contents.total())));
    }
    if (run.skipped() > 0) {
      notes.add(
          "The run could not read " + Formatting.count(run.skipped(), "further " + noun) + ".");
    }
    return notes;
  }

  private String counted(long members) {
    return Formatting.count(members, noun);
  }
}
