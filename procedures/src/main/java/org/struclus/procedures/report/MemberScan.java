package org.struclus.procedures.report;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.graph.Hashing;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.report.ReportContents.Specimen;
import org.struclus.procedures.report.ReportContents.Structure;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.Labelling;

/**
 * One pass over the members of a cluster or of the noise. It keeps a bounded number of them, and of
 * the others only the chosen property's value.
 */
final class MemberScan {
  private static final int LONGEST_NAME = 120;
  // Spare candidates take the place of further copies of one structure.
  private static final int CANDIDATES_FOR_EACH_SHOWN = 4;
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(Candidate::distance)
          .thenComparing(Candidate::id)
          .thenComparing(candidate -> candidate.node.getElementId());

  private final SchemaMapping mapping;
  private final ClusterConfig.Source source;
  private final Labelling labelling;
  private final @Nullable String property;
  private final Runnable cancellation;

  /**
   * What the pass found.
   *
   * @param otherNumericKeys those of one member, if none has a value: for the error message
   */
  record Result(
      List<Specimen> shown,
      List<String> names,
      DoubleArrayList values,
      Set<String> otherNumericKeys) {}

  private record Candidate(Node node, String id, double distance, double value) {}

  MemberScan(
      Node clustering, Labelling labelling, @Nullable String property, Runnable cancellation) {
    ReadScope run = ReadScope.ofStored(clustering.getAllProperties());
    mapping = run.mapping();
    source = run.source();
    this.labelling = labelling;
    this.property = property;
    this.cancellation = cancellation;
  }

  /** Prefers the exemplar, and then the members whose coverage is nearest to the cluster's. */
  Result typical(Node cluster, int shown, int names) {
    List<Node> exemplar = NodeReads.children(cluster, Types.HAS_EXEMPLAR);
    double mean = NodeReads.required(cluster, Keys.COVERAGE, Double.class);
    return scan(
        cluster,
        shown,
        names,
        (membership, id) ->
            exemplar.contains(membership.getStartNode())
                ? -1
                : Math.abs(number(membership.getProperty(Keys.COVERAGE, null)) - mean));
  }

  /** Prefers the members with the smallest hash of their ids, whatever order the store has. */
  Result sample(Node group, int shown, int names) {
    return scan(group, shown, names, (membership, id) -> (double) Hashing.mix(id.hashCode()));
  }

  private Result scan(
      Node group, int shown, int names, ToDoubleBiFunction<Relationship, String> distance) {
    int kept = Math.max(names, shown * CANDIDATES_FOR_EACH_SHOWN);
    PriorityQueue<Candidate> best = new PriorityQueue<>(BEST_FIRST.reversed());
    DoubleArrayList values = new DoubleArrayList();
    Set<String> numericKeys = new HashSet<>();
    boolean first = true;
    try (ResourceIterable<Relationship> memberships =
        group.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        cancellation.run();
        try {
          Node member = membership.getStartNode();
          double value = property == null ? Double.NaN : number(member.getProperty(property, null));
          if (!Double.isNaN(value)) {
            values.add(value);
          } else if (first && property != null) {
            addNumericKeys(member, numericKeys);
          }
          first = false;
          String id = text(member.getProperty(mapping.name(Term.ID), member.getElementId()));
          best.add(new Candidate(member, id, distance.applyAsDouble(membership, id), value));
        } catch (NotFoundException deletedMeanwhile) {
          continue;
        }
        if (best.size() > kept) {
          best.remove();
        }
      }
    }
    List<Candidate> ranked = best.stream().sorted(BEST_FIRST).toList();
    return new Result(
        distinct(ranked, shown),
        ranked.stream().limit(names).map(it -> specimen(it, null).nameAndId()).toList(),
        values,
        numericKeys);
  }

  private List<Specimen> distinct(List<Candidate> ranked, int count) {
    List<Specimen> specimens = new ArrayList<>();
    Set<LabelledGraph> seen = new HashSet<>();
    for (int i = 0; i < ranked.size() && specimens.size() < count; i++) {
      cancellation.run();
      Structure structure = structure(ranked.get(i).node);
      boolean needed = ranked.size() - i <= count - specimens.size();
      if (structure == null || seen.add(structure.graph().canonical()) || needed) {
        specimens.add(specimen(ranked.get(i), structure));
      }
    }
    return specimens;
  }

  private @Nullable Structure structure(Node member) {
    if (mapping.kind() == ClusterConfig.Schema.GRAPH) {
      return null;
    }
    try {
      StoredStructure stored = StoredStructure.read(member, mapping, source, labelling);
      return new Structure(stored.graph(), requireNonNull(stored.molecule()), stored.smiles());
    } catch (IllegalArgumentException | NotFoundException changedSinceTheRun) {
      return null;
    }
  }

  private static Specimen specimen(Candidate candidate, @Nullable Structure structure) {
    String name;
    try {
      name = text(candidate.node.getProperty(Keys.NAME, ""));
    } catch (NotFoundException deletedMeanwhile) {
      name = "";
    }
    return new Specimen(
        name.isBlank() ? candidate.id : name, candidate.id, structure, candidate.value);
  }

  private static void addNumericKeys(Node member, Set<String> keys) {
    member
        .getAllProperties()
        .forEach(
            (key, value) -> {
              if (!Double.isNaN(number(value))) {
                keys.add(key);
              }
            });
  }

  private static double number(@Nullable Object value) {
    return value instanceof Number number && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : Double.NaN;
  }

  private static String text(Object value) {
    return Formatting.shortened(Formatting.of(value), LONGEST_NAME);
  }
}
