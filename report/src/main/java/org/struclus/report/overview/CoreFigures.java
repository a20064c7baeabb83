package org.struclus.report.overview;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.struclus.chemistry.Drawing;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.names.CoreNames;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportSource.Representative;
import org.struclus.report.RunFacts;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

/** Names and draws a cluster's representatives. Those of plain graphs are described instead. */
public final class CoreFigures {
  /** How many representatives of a cluster get a figure. */
  public static final int MOST_SHOWN = 8;

  private static final int LONGEST_LABEL_LIST = 300;

  private final Group cluster;
  private final Labelling labelling;
  private final List<Substructure> cores;

  CoreFigures(Group cluster, RunFacts run) {
    this.cluster = cluster;
    labelling = run.labelling();
    cores =
        cluster.patterns().stream()
            .limit(MOST_SHOWN)
            .map(pattern -> new Substructure(pattern.canonical(), run.ringMarks()))
            .toList();
  }

  String name() {
    return labelling instanceof PlainLabelling
        ? Formatting.line(cluster.representatives().get(0).name())
        : CoreNames.of(cores.get(0));
  }

  SortedSet<String> ringSystems() {
    SortedSet<String> names = new TreeSet<>();
    if (!(labelling instanceof PlainLabelling)) {
      cores.forEach(core -> names.addAll(CoreNames.ringSystems(core)));
    }
    return names;
  }

  /** Writes a figure for each. The overview shows the first, and the cluster's view all. */
  void write(Html html) {
    html.open("div", "class", "cores");
    for (int rank = 0; rank < cores.size(); rank++) {
      Representative core = cluster.representatives().get(rank);
      html.open("figure", "class", "representative").open("div", "class", "drawing");
      draw(html, cores.get(rank));
      html.close()
          .open("figcaption")
          .open("dl")
          .fact("support", Formatting.percent(core.support()))
          .fact("specificity", Formatting.percent(core.specificity()))
          .close();
      if (!core.smarts().isEmpty()) {
        html.element("code", core.smarts(), "class", "smarts", "data-smiles", core.name());
      }
      html.close().close();
    }
    int further = cluster.representatives().size() - cores.size();
    if (further > 0) {
      html.element("p", "Left out: " + Formatting.count(further, "further core"));
    }
    html.close();
  }

  private void draw(Html html, Substructure core) {
    if (labelling instanceof PlainLabelling plain) {
      html.element("p", labels(core.graph(), plain), "dir", "auto");
      return;
    }
    try {
      html.markup(Drawing.of(core));
    } catch (StructureException e) {
      html.element("p", "Not drawn: " + e.getMessage(), "class", "undrawn");
    }
  }

  /** Describes a plain graph by how often it has each label. */
  public static String labels(LabelledGraph pattern, PlainLabelling plain) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int v = 0; v < pattern.vertexCount(); v++) {
      counts.merge(plain.vertexLabels().get(pattern.label(v)), 1, Integer::sum);
    }
    return Formatting.shortened(
        counts.entrySet().stream()
            .map(label -> label.getValue() + " × “" + Formatting.of(label.getKey()) + "”")
            .collect(Collectors.joining(", ")),
        LONGEST_LABEL_LIST);
  }
}
