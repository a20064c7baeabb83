package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Model;
import org.struclus.config.MethodConfig;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryReservation.Need;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Deletion;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.NodeReads;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.staging.StagedPartCodec;
import org.struclus.staging.Staging;

/** Reads a clustering from its {@link Staging staged parts}, and refuses it unless it is whole. */
public final class StagedRun {
  private static final Label PART = Label.label(Staging.LABEL);
  // A model and its summaries, for each byte of their parts.
  private static final int HEAP_PER_BYTE = 8;
  // A part of members, unpacked and looked up.
  private static final long HEAP_PER_WORKER = 4 << 20;
  private static final int DELETED_AT_ONCE = 20;

  private final Batches batches;
  private final Staging.Run run;
  private final List<String> clusterParts;
  private final List<String> memberParts;

  public StagedRun(Batches batches, Staging.Run run) {
    this.batches = batches;
    this.run = run;
    clusterParts = find(Staging.CLUSTERS);
    memberParts = find(Staging.MEMBERS);
  }

  public ClusteringToWrite read(MethodConfig method) {
    List<Staging.Group> groups = groups();
    require(
        groups.size() == run.clusterCount(),
        groups.size() + " of its " + run.clusterCount() + " clusters are staged");
    checkMembers(groups);
    return new ClusteringToWrite(
        new Model(
            method.parameters().preset(),
            run.coverageFloor(),
            run.ringMarks(),
            groups.stream().map(Staging.Group::cluster).toList()),
        new MoleculeLabelling(method.preparation()),
        groups.stream().map(Staging.Group::summary).toList(),
        batches.read(tx -> groups.stream().map(group -> member(tx, group.exemplar())).toList()),
        run.moleculeCount(),
        this::rounds);
  }

  /** Deletes the parts of every run that was staged for a name, also of those that broke off. */
  public static void deleteAll(Batches batches, String name) {
    new SizedWrites(batches)
        .untilDone(
            DELETED_AT_ONCE,
            (transaction, room) -> {
              Deletion deletion = new Deletion(room);
              try (ResourceIterator<Node> parts =
                  transaction.findNodes(PART, Staging.CLUSTERING, name)) {
                return parts.stream().allMatch(deletion::delete);
              }
            });
  }

  private List<String> find(String kind) {
    return batches.read(
        transaction -> {
          Map<Long, String> byNumber = new TreeMap<>();
          try (ResourceIterator<Node> parts =
              transaction.findNodes(PART, Staging.RUN, run.id(), Staging.KIND, kind)) {
            parts.forEachRemaining(
                part ->
                    byNumber.put(
                        NodeReads.required(part, Staging.NUMBER, Long.class), part.getElementId()));
          }
          return List.copyOf(byNumber.values());
        });
  }

  private List<Staging.Group> groups() {
    Job job = batches.job();
    long bytes = HEAP_PER_WORKER * job.workers().concurrency();
    List<Staging.Group> groups = new ArrayList<>();
    for (String part : clusterParts) {
      byte[] data = batches.read(transaction -> data(transaction, part));
      bytes += (long) HEAP_PER_BYTE * data.length;
      job.memory()
          .atLeast(new Need(bytes, "Reading the staged clusters", "write the result to files"));
      groups.addAll(StagedPartCodec.groups(data));
    }
    return groups;
  }

  private void checkMembers(List<Staging.Group> groups) {
    long total = 0;
    long[] sizes = new long[groups.size()];
    for (String part : memberParts) {
      for (Staging.Member member :
          batches.read(transaction -> StagedPartCodec.members(data(transaction, part)))) {
        int cluster = member.assignment().cluster();
        require(
            cluster >= Assignment.NOISE && cluster < sizes.length, "it has no cluster " + cluster);
        total++;
        if (cluster != Assignment.NOISE) {
          sizes[cluster]++;
        }
      }
    }
    require(
        total > 0 && total == run.moleculeCount(),
        total + " of its " + run.moleculeCount() + " members are staged");
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      require(
          sizes[cluster] == groups.get(cluster).summary().size(),
          "the members of cluster " + cluster + " are not its size");
    }
  }

  // One part for each worker at a time.
  private Iterator<List<Placement>> rounds() {
    int width = batches.job().workers().concurrency();
    return IntStream.iterate(0, from -> from < memberParts.size(), from -> from + width)
        .mapToObj(from -> memberParts.subList(from, Math.min(memberParts.size(), from + width)))
        .map(parts -> batches.readBatches(parts, 1, (tx, one) -> placements(tx, one.get(0))))
        .map(round -> round.stream().flatMap(List::stream).toList())
        .iterator();
  }

  private static List<Placement> placements(Transaction transaction, String part) {
    return StagedPartCodec.members(data(transaction, part)).stream()
        .map(staged -> new Placement(member(transaction, staged.key()), staged.assignment()))
        .toList();
  }

  private static Member member(Transaction transaction, Staging.Key key) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(Labels.MOLECULE, Keys.DATASET, key.dataset(), Keys.ID, key.id())) {
      String elementId = nodes.hasNext() ? nodes.next().getElementId() : Member.NO_NODE;
      return new Member(elementId, Labels.MOLECULE, key.dataset(), key.id());
    }
  }

  private static byte[] data(Transaction transaction, String part) {
    return NodeReads.required(transaction.getNodeByElementId(part), Staging.DATA, byte[].class);
  }

  private void require(boolean whole, String otherwise) {
    if (!whole) {
      throw new IllegalStateException(
          "The run '%s' is not whole: %s. Nothing was published.".formatted(run.id(), otherwise));
    }
  }
}
