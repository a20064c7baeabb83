package org.struclus.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Measurement;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.PlainLabelling;
import org.struclus.report.ReportSource.Representative;
import org.struclus.report.ReportSource.Structure;

/**
 * All that a page shows, independent of the source that it was read from.
 *
 * @param sizes every cluster, largest first
 * @param clusters those of which the page holds anything: the best first, or else the largest
 * @param results the chosen property over the whole clustering, if one was chosen
 * @param map null if the clustering has no tree of cores
 */
public record ReportContents(
    ReportConfig config,
    RunFacts run,
    List<Size> sizes,
    List<Group> clusters,
    Group noise,
    @Nullable AssayResults results,
    @Nullable CoreMap map,
    PropertyColumns columns) {

  /** The size of a cluster. */
  public record Size(int clusterId, int members) {}

  /**
   * A cluster or the noise.
   *
   * @param representatives none for the noise, or for a cluster that the overview does not list
   * @param patterns those of the representatives
   * @param members those that the page holds: the best first, and then the most typical
   * @param drawn how many of those, from the first, come with their structure and properties
   */
  public record Group(
      int id,
      int size,
      double coverage,
      List<Representative> representatives,
      List<LabelledGraph> patterns,
      List<Specimen> members,
      int drawn) {
    public List<Specimen> drawnMembers() {
      return members.subList(0, drawn);
    }
  }

  /**
   * A member that the page holds.
   *
   * @param name empty if it has none but its id
   * @param smiles as the source has it, or empty
   * @param value its values of the chosen property
   * @param core its deepest in the tree of cores, or {@code CoreTree.NONE}
   * @param structure null unless it is a molecule that is drawn and can still be read
   */
  public record Specimen(
      String id,
      String name,
      String smiles,
      Measurement value,
      int core,
      @Nullable Structure structure,
      Map<String, String> properties) {}

  /** Returns the clusters that the overview lists. */
  public List<Group> listed() {
    return clusters.stream().filter(cluster -> !cluster.representatives.isEmpty()).toList();
  }

  /** Returns the clusters, and then the noise. */
  public List<Group> groups() {
    return Stream.concat(clusters.stream(), Stream.of(noise)).toList();
  }

  public long clustered() {
    return sizes.stream().mapToLong(Size::members).sum();
  }

  public long total() {
    return clustered() + noise.size();
  }

  public boolean plainGraphs() {
    return run.labelling() instanceof PlainLabelling;
  }

  /** Returns what the page calls a member. */
  public String noun() {
    return plainGraphs() ? "graph" : "molecule";
  }
}
