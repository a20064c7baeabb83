package org.struclus.procedures.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molecule;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.store.Labelling;

/**
 * All that a page shows, read from the store and independent of it.
 *
 * @param run the properties of the clustering's node
 * @param sizes every cluster, largest first
 * @param cards the clusters that are drawn
 * @param rows the clusters that are only listed
 * @param spread the chosen property over the whole clustering, if one was chosen
 */
record Contents(
    ReportConfig config,
    Map<String, Object> run,
    Labelling labelling,
    boolean ringMarks,
    List<Size> sizes,
    List<Group> cards,
    List<Group> rows,
    Group noise,
    @Nullable Spread spread) {

  record Size(int clusterId, int members) {}

  /**
   * A cluster or the noise.
   *
   * @param shown the members to draw
   * @param names the members that a search finds, the most typical first
   */
  record Group(
      int id,
      int size,
      double coverage,
      List<Representative> representatives,
      List<Specimen> shown,
      List<String> names,
      @Nullable Spread spread) {}

  /** A representative. That of plain graphs has an empty SMARTS. */
  record Representative(
      LabelledGraph pattern, String name, String smarts, double support, double specificity) {}

  /**
   * A member that is shown.
   *
   * @param molecule null for a plain graph, or if the structure can no longer be read
   * @param value that of the chosen property, or NaN
   */
  record Specimen(String name, String id, @Nullable Molecule molecule, double value) {
    /** Returns the name, and the id too if that is another. */
    String nameAndId() {
      return name.equals(id) ? name : name + " (" + id + ")";
    }
  }

  long clustered() {
    return sizes.stream().mapToLong(Size::members).sum();
  }

  long total() {
    return clustered() + noise.size();
  }
}
