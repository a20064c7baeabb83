package org.struclus.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.struclus.chemistry.Drawing;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Structure;

/** Draws representatives and members, or says why one is not drawn. Use one for each thread. */
final class Pictures {
  private static final int LONGEST_LABEL_LIST = 300;

  private final Labelling labelling;
  private final boolean ringMarks;
  private final Runnable cancellation;
  private final Matcher matcher = new Matcher();

  Pictures(ReportContents contents, Runnable cancellation) {
    labelling = contents.run().labelling();
    ringMarks = contents.run().ringMarks();
    this.cancellation = cancellation;
  }

  void representative(Html html, String name, LabelledGraph pattern) {
    if (labelling instanceof PlainLabelling plain) {
      html.element("p", name).element("p", labels(pattern, plain), "dir", "auto");
    } else {
      draw(html, () -> Drawing.of(new Substructure(pattern, ringMarks)));
    }
  }

  /**
   * Draws a member aligned on the first of the patterns that it contains.
   *
   * @return that one's position, or -1 if there is none
   */
  int member(Html html, Specimen member, List<LabelledGraph> patterns) {
    if (!(labelling instanceof MoleculeLabelling molecules)) {
      return -1;
    }
    Structure structure = member.structure();
    if (structure == null) {
      undrawn(html, "its structure cannot be read");
      return -1;
    }
    int first = firstContained(structure.graph().withRingMarks(ringMarks), patterns);
    Substructure core = first < 0 ? null : new Substructure(patterns.get(first), ringMarks);
    draw(
        html,
        () ->
            Drawing.highlighted(
                structure.molecule(), structure.smiles(), molecules.preparation(), core));
    return first;
  }

  private int firstContained(LabelledGraph graph, List<LabelledGraph> patterns) {
    for (int i = 0; i < patterns.size(); i++) {
      if (matcher.contains(graph, Pattern.of(patterns.get(i)))) {
        return i;
      }
    }
    return -1;
  }

  private void draw(Html html, Supplier<String> drawing) {
    cancellation.run();
    try {
      String svg = drawing.get();
      html.open("div", "class", "drawing").markup(svg).close();
    } catch (StructureException e) {
      undrawn(html, String.valueOf(e.getMessage()));
    }
  }

  private static void undrawn(Html html, String reason) {
    html.element("div", "Not drawn: " + reason, "class", "drawing undrawn");
  }

  private static String labels(LabelledGraph pattern, PlainLabelling plain) {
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
