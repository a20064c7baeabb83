package org.struclus.report.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.struclus.chemistry.Drawing;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.names.CoreNames;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.overview.CoreFigures;

/** Names and draws the cores of the map, unless the table of clusters has done so. */
final class CorePortraits {
  private final CoreTree tree;
  private final Labelling labelling;
  // For a core that the table shows, the cluster and the rank.
  private final Map<Integer, List<Integer>> figures = new HashMap<>();

  CorePortraits(ReportContents contents, CoreTree tree) {
    this.tree = tree;
    labelling = contents.run().labelling();
    // A core always has ring marks, so without them a representative has another SMARTS.
    if (contents.run().ringMarks()) {
      contents.listed().forEach(this::noteFigures);
    }
  }

  /** Adds a core's words to its tile, and returns its drawing if it needs one of its own. */
  String describe(int core, Map<String, Object> fields) {
    LabelledGraph graph = tree.core(core);
    if (labelling instanceof PlainLabelling plain) {
      fields.put("name", plain.name(graph, true));
      fields.put("labels", CoreFigures.labels(graph, plain));
      return "";
    }
    Substructure pattern = new Substructure(graph.canonical(), true);
    List<Integer> figure = figures.get(core);
    if (figure == null || figure.get(1) > 0) {
      fields.put("name", CoreNames.of(pattern));
    }
    if (figure != null) {
      fields.put("figure", figure);
      return "";
    }
    fields.put("smarts", ((MoleculeLabelling) labelling).smarts(pattern.graph(), true));
    try {
      return Drawing.of(pattern);
    } catch (StructureException undrawable) {
      return "";
    }
  }

  private void noteFigures(Group cluster) {
    for (int rank = 0; rank < Math.min(CoreFigures.MOST_SHOWN, cluster.patterns().size()); rank++) {
      int core = tree.coreOfRepresentative(cluster.id(), rank);
      // The core lacks any ring that the representative leaves open.
      if (core != CoreTree.NONE && tree.core(core).key() == cluster.patterns().get(rank).key()) {
        figures.putIfAbsent(core, List.of(cluster.id(), rank));
      }
    }
  }
}
