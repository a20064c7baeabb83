package org.struclus.procedures.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.struclus.chemistry.Drawing;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.Subgraph;
import org.struclus.procedures.store.model.RepresentativeReader;

/** Finds where its cluster's largest representative lies in a molecule. It reads one cluster. */
public final class Explanation {
  /** The row of {@code struclus.explain}. */
  public record Row(
      @Nullable Node cluster,
      @Nullable Node representative,
      List<Node> atoms,
      List<Relationship> bonds,
      @Nullable String svg) {}

  /** A representative, and the molecule's vertex for each of its own. */
  private static final class Match {
    final Node representative;
    final LabelledGraph pattern;
    final int[] vertices;

    Match(Node representative, LabelledGraph pattern, int[] vertices) {
      this.representative = representative;
      this.pattern = pattern;
      this.vertices = vertices;
    }
  }

  private final Labelling labelling;
  private final boolean ringMarks;
  private final StoredStructure structure;

  private Explanation(Node clustering, Node molecule) {
    labelling = RepresentativeReader.labelling(clustering);
    ringMarks = NodeReads.flag(clustering, Keys.RING_MARKS);
    ReadScope run = ReadScope.ofStored(clustering.getAllProperties());
    structure = StoredStructure.read(molecule, run.mapping(), run.source(), labelling);
  }

  public static Row of(Node clustering, Node molecule) {
    Object name = clustering.getProperty(Keys.NAME);
    try {
      return new Explanation(clustering, molecule).row(group(molecule, name));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "Cannot explain %s by the clustering '%s': %s."
              .formatted(NodeDrawing.describe(molecule), name, e.getMessage()));
    }
  }

  private static @Nullable Node group(Node molecule, Object clustering) {
    return NodeReads.children(molecule, Types.IN_CLUSTER).stream()
        .filter(group -> group.hasLabel(Labels.CLUSTER) || group.hasLabel(Labels.NOISE))
        .filter(group -> clustering.equals(group.getProperty(Keys.CLUSTERING, null)))
        .findFirst()
        .orElse(null);
  }

  private Row row(@Nullable Node group) {
    Match match = group == null ? null : largestMatch(group);
    if (match == null) {
      return new Row(group, null, List.of(), List.of(), svg(null));
    }
    Subgraph stored = structure.stored();
    int[] patternVertices = new int[stored.parts().size()];
    Arrays.fill(patternVertices, -1);
    List<Node> atoms = new ArrayList<>();
    for (int v = 0; v < match.vertices.length; v++) {
      int part = structure.partOf().applyAsInt(match.vertices[v]);
      if (part >= 0) {
        patternVertices[part] = v;
        atoms.add(stored.parts().get(part));
      }
    }
    List<Relationship> bonds = new ArrayList<>();
    for (Subgraph.Link link : stored.links()) {
      int from = patternVertices[link.from()];
      int to = patternVertices[link.to()];
      // A loop is part of its vertex's label.
      if (from >= 0 && to >= 0 && (from == to || match.pattern.arc(from, to) >= 0)) {
        bonds.add(link.relationship());
      }
    }
    return new Row(group, match.representative, atoms, bonds, svg(match.pattern));
  }

  // Of two that are equally large, the better ranked wins, as in a run.
  private @Nullable Match largestMatch(Node cluster) {
    LabelledGraph graph = structure.graph().withRingMarks(ringMarks);
    Matcher matcher = new Matcher();
    Match largest = null;
    for (Node representative : RepresentativeReader.of(cluster)) {
      if (largest == null
          || NodeReads.integer(representative, Keys.SIZE) > largest.pattern.size()) {
        LabelledGraph pattern = RepresentativeReader.pattern(representative, labelling);
        int[] vertices = matcher.find(graph, Pattern.of(pattern));
        largest = vertices == null ? largest : new Match(representative, pattern, vertices);
      }
    }
    return largest;
  }

  private @Nullable String svg(@Nullable LabelledGraph pattern) {
    Molecule molecule = structure.molecule();
    if (molecule == null || !(labelling instanceof MoleculeLabelling molecules)) {
      return null;
    }
    // The drawing searches the same graph in the same way, so it lights up the same atoms.
    return Drawing.highlighted(
        molecule,
        structure.smiles(),
        molecules.preparation(),
        pattern == null ? null : new Substructure(pattern, ringMarks));
  }
}
