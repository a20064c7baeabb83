package org.struclus.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Measurement;
import org.struclus.graph.LabelledGraph;
import org.struclus.report.ReportSource.Representative;
import org.struclus.report.ReportSource.Structure;

/**
 * All that a page shows, independent of the source that it was read from.
 *
 * @param sizes every cluster, largest first
 * @param cards the clusters that are drawn
 * @param rows the clusters that are only listed
 * @param results the chosen property over the whole clustering, if one was chosen
 */
public record ReportContents(
    ReportConfig config,
    RunFacts run,
    List<Size> sizes,
    List<Group> cards,
    List<Group> rows,
    Group noise,
    @Nullable AssayResults results) {

  record Size(int clusterId, int members) {}

  /**
   * A cluster or the noise.
   *
   * @param patterns those of the representatives, on a card only
   * @param shown the members to draw
   * @param names the members that a search finds, the most typical first
   */
  record Group(
      int id,
      int size,
      double coverage,
      List<Representative> representatives,
      List<LabelledGraph> patterns,
      List<Specimen> shown,
      List<String> names) {}

  /**
   * A member that is shown.
   *
   * @param structure null for a plain graph, or if the structure can no longer be read
   * @param value its values of the chosen property
   */
  record Specimen(String name, String id, @Nullable Structure structure, Measurement value) {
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
