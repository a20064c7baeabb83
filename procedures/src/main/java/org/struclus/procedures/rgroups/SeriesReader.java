package org.struclus.procedures.rgroups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.config.ClusterConfig.Source;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.config.SchemaMapping.Term;
import org.struclus.procedures.read.StoredStructure;
import org.struclus.procedures.rgroups.StoredSeries.Entry;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.ModelReader;
import org.struclus.procedures.store.model.RepresentativeReader;

/**
 * Reads the clusters of one clustering for their R-group tables. Use it only inside {@code
 * Catalog.reading}.
 *
 * <p>It reserves the job's memory as it goes: for the members and rows of all that it has read, and
 * for the making of as many of the largest tables as the job has workers.
 */
public final class SeriesReader {
  // Bytes for each member, and for each character of a SMILES.
  private static final long KEPT_PER_MEMBER = 1_000;
  private static final long KEPT_PER_CHARACTER = 4;
  private static final long WORK_PER_MEMBER = 4_000;
  private static final long WORK_PER_CHARACTER = 150;

  private final Node clustering;
  private final Job job;
  private final Object name;
  private final MoleculeLabelling labelling;
  private final ReadScope scope;
  private final NavigableMap<Long, Node> clusters = new TreeMap<>();
  private long keptBytes;
  private long workBytes;
  private long mostWorkBytes;

  /** Refuses a clustering of plain graphs. */
  public SeriesReader(Node clustering, Job job) {
    this.clustering = clustering;
    this.job = job;
    name = clustering.getProperty(Keys.NAME);
    if (!(RepresentativeReader.labelling(clustering) instanceof MoleculeLabelling molecules)) {
      throw new IllegalArgumentException(
          "The clustering '%s' is of plain graphs. R-groups need a clustering of molecules."
              .formatted(name));
    }
    labelling = molecules;
    scope = ReadScope.ofStored(clustering.getAllProperties());
    for (Node cluster : NodeReads.children(clustering, Types.HAS_CLUSTER)) {
      clusters.put((long) NodeReads.integer(cluster, Keys.CLUSTER_ID), cluster);
    }
  }

  /** Returns the ids of all clusters, in ascending order. */
  public List<Long> clusterIds() {
    return List.copyOf(clusters.keySet());
  }

  /** Returns how many members a cluster has now, or refuses an unknown id. */
  public int size(long clusterId) {
    return cluster(clusterId).getDegree(Types.IN_CLUSTER, Direction.INCOMING);
  }

  /** Reads a cluster and advances the job's progress by its size, or refuses an unknown id. */
  public StoredSeries read(long clusterId) {
    Node cluster = cluster(clusterId);
    int size = size(clusterId);
    reserve(size * KEPT_PER_MEMBER, 0, size * WORK_PER_MEMBER);
    List<Entry> members = new ArrayList<>();
    try (ResourceIterable<Relationship> memberships =
        cluster.getRelationships(Direction.INCOMING, Types.IN_CLUSTER)) {
      for (Relationship membership : memberships) {
        job.checkCancelled();
        try {
          members.add(entry(membership.getStartNode()));
        } catch (NotFoundException deletedMeanwhile) {
          // It is no longer a member.
        }
      }
    }
    long characters =
        members.stream().mapToLong(it -> it.smiles() == null ? 0 : it.smiles().length()).sum();
    long work = size * WORK_PER_MEMBER + characters * WORK_PER_CHARACTER;
    reserve(characters * KEPT_PER_CHARACTER, work, work);
    job.progress().advance(size);
    members.sort(
        Comparator.comparing(
                (Entry it) -> new Member(it.elementId(), null, "", it.id()), Member.ORDER)
            .thenComparing(Entry::elementId));
    return new StoredSeries(
        (int) clusterId, members, representatives(cluster), labelling.preparation());
  }

  private Node cluster(long clusterId) {
    Node cluster = clusters.get(clusterId);
    if (cluster == null) {
      throw new IllegalArgumentException(
          "The clustering '%s' has no cluster %s. %s."
              .formatted(
                  name,
                  clusterId,
                  clusters.isEmpty()
                      ? "It has only noise"
                      : "Its clusters have the ids 0 to " + clusters.lastKey()));
    }
    return cluster;
  }

  private void reserve(long kept, long work, long workOfThisTable) {
    keptBytes += kept;
    workBytes += work;
    mostWorkBytes = Math.max(mostWorkBytes, workOfThisTable);
    long atOnce =
        Math.min(Math.max(workBytes, mostWorkBytes), job.workers().concurrency() * mostWorkBytes);
    job.memory()
        .atLeast(
            new Need(keptBytes + atOnce, "Finding R-groups", "choose fewer or smaller clusters"));
  }

  private List<Substructure> representatives(Node cluster) {
    boolean ringMarks = NodeReads.flag(clustering, Keys.RING_MARKS);
    try {
      return RepresentativeReader.of(cluster).stream()
          .map(node -> new Substructure(RepresentativeReader.pattern(node, labelling), ringMarks))
          .toList();
    } catch (IllegalArgumentException e) {
      throw ModelReader.damaged(clustering, String.valueOf(e.getMessage()));
    }
  }

  private Entry entry(Node node) {
    String elementId = node.getElementId();
    String id = node.getProperty(scope.mapping().name(Term.ID), elementId).toString();
    try {
      return new Entry(elementId, id, smiles(node), null);
    } catch (IllegalArgumentException unreadable) {
      return new Entry(elementId, id, null, unreadable.getMessage());
    }
  }

  // Only a SMILES has the stereo. Ours agrees with the atoms, but a user's may be another
  // structure.
  private String smiles(Node node) {
    if ((!scope.mapping().own() || scope.source() == Source.SMILES)
        && node.getProperty(scope.mapping().name(Term.SMILES), null) instanceof String smiles) {
      return smiles;
    }
    StoredStructure stored = StoredStructure.read(node, scope.mapping(), scope.source(), labelling);
    String smiles = stored.smiles();
    return smiles != null && agrees(smiles, stored)
        ? smiles
        : DrawnParent.smiles(requireNonNull(stored.molecule()));
  }

  private boolean agrees(String smiles, StoredStructure stored) {
    try {
      return labelling.preparation().graph(smiles).key() == stored.graph().key();
    } catch (StructureException unreadable) {
      return false;
    }
  }
}
