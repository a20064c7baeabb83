package org.struclus.procedures.store.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.struclus.hierarchy.CoreTree;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.runtime.JobProgress;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.SizedWrites;
import org.struclus.procedures.store.StoredModel.Keys;
import org.struclus.procedures.store.StoredModel.Labels;
import org.struclus.procedures.store.StoredModel.Types;
import org.struclus.procedures.store.model.CorePatterns;

/** Builds a tree of cores below a hidden root, in batches, for {@link Catalog#replaceCores}. */
public final class CoreWriter {
  // Cores whose names and SMARTS are made in one round.
  private static final int ROUND = 1_000;
  private static final int LINK_BATCH = 5_000;
  // A node, the relationship from its parent, and its long properties.
  private static final int CHANGES_PER_CORE = 3;
  private static final int ELEMENTS_PER_CHANGE = 40;

  private final Batches batches;
  private final String name;
  private final Hierarchy hierarchy;
  private final CoreTree tree;
  private final Labelling labelling;
  private final List<String> coreIds = new ArrayList<>();

  public CoreWriter(Batches batches, String name, Hierarchy hierarchy, Labelling labelling) {
    this.batches = batches;
    this.name = name;
    this.hierarchy = hierarchy;
    this.labelling = labelling;
    tree = hierarchy.tree();
  }

  /**
   * Writes the cores and what links to them.
   *
   * @param representatives the element ids of each cluster's, by rank
   * @param members the nodes of the hierarchy's graphs
   * @return the members that were deleted meanwhile
   */
  public List<Member> write(
      String rootId, List<List<String>> representatives, List<Member> members) {
    JobProgress progress = batches.job().progress();
    progress.phase("writing cores", tree.coreCount());
    List<Map<String, Object>> described = List.of();
    while (coreIds.size() < tree.coreCount()) {
      described = round(rootId, described);
    }
    List<Member> linked = new ArrayList<>();
    List<Integer> theirCores = new ArrayList<>();
    for (int cluster = 0; cluster < representatives.size(); cluster++) {
      for (int rank = 0; rank < representatives.get(cluster).size(); rank++) {
        linked.add(
            new Member(representatives.get(cluster).get(rank), Labels.REPRESENTATIVE, "", ""));
        theirCores.add(tree.coreOfRepresentative(cluster, rank));
      }
    }
    link("linking representatives", linked, theirCores::get, Types.IS_CORE);
    List<Member> lost = link("linking members", members, hierarchy::coreOf, Types.IN_CORE);
    if (!lost.isEmpty()) {
      new CoreCounts(tree, this::node).repair(batches, batches::write);
    }
    return lost;
  }

  /**
   * Writes the cores that the last round has described, and describes the next ones. Each core
   * needs its parent's node, so one worker writes while the others describe.
   */
  private List<Map<String, Object>> round(String rootId, List<Map<String, Object>> described) {
    int next = coreIds.size() + described.size();
    List<Map<String, Object>> results =
        batches
            .job()
            .workers()
            .map(
                1 + Math.min(ROUND, tree.coreCount() - next),
                () -> labelling,
                (by, task) -> {
                  if (task == 0) {
                    writeInParts(rootId, described);
                    return Map.of();
                  }
                  return CorePatterns.describe(tree.core(next + task - 1), by);
                });
    return results.subList(1, results.size());
  }

  private void writeInParts(String rootId, List<Map<String, Object>> described) {
    int from = coreIds.size();
    new SizedWrites(batches)
        .inParts(
            IntStream.range(from, from + described.size()).boxed().toList(),
            core -> CHANGES_PER_CORE + tree.core(core).size() / ELEMENTS_PER_CHANGE,
            part -> {
              int first = part.get(0);
              List<Map<String, Object>> some =
                  described.subList(first - from, first - from + part.size());
              batches.write(transaction -> writeCores(transaction, rootId, first, some));
              batches.job().progress().advance(part.size());
              return first;
            });
  }

  private int writeCores(
      Transaction transaction, String rootId, int first, List<Map<String, Object>> described) {
    // An attempt that was rolled back has left its ids.
    coreIds.subList(first, coreIds.size()).clear();
    for (Map<String, Object> properties : described) {
      int core = coreIds.size();
      Node node = transaction.createNode(Labels.UNPUBLISHED_PART);
      node.setProperty(Keys.CORE_ID, (long) core);
      node.setProperty(Keys.LEVEL, (long) tree.level(core));
      node.setProperty(Keys.MOLECULE_COUNT, (long) hierarchy.graphCount(core));
      node.setProperty(Keys.CLUSTERING, name);
      properties.forEach(node::setProperty);
      Node parent =
          tree.parent(core) == CoreTree.NONE
              ? transaction.getNodeByElementId(rootId)
              : node(transaction, tree.parent(core));
      parent.createRelationshipTo(node, Types.HAS_CORE);
      coreIds.add(node.getElementId());
    }
    return coreIds.size();
  }

  /** Links each node that has a core to it, and returns those that are gone. */
  private List<Member> link(
      String phase, List<Member> nodes, IntUnaryOperator coreOf, RelationshipType type) {
    // In this order, batches that run side by side seldom want the same core's lock.
    List<Integer> order =
        IntStream.range(0, nodes.size())
            .filter(i -> coreOf.applyAsInt(i) != CoreTree.NONE)
            .boxed()
            .sorted(Comparator.comparingInt(coreOf::applyAsInt))
            .toList();
    batches.job().progress().phase(phase, order.size());
    List<Boolean> written =
        batches.writeEach(
            order,
            LINK_BATCH,
            i -> 1,
            nodes::get,
            (transaction, i) -> {
              Optional<Node> start = nodes.get(i).node(transaction);
              start.ifPresent(
                  it -> it.createRelationshipTo(node(transaction, coreOf.applyAsInt(i)), type));
              return start.isPresent();
            });
    return IntStream.range(0, order.size())
        .filter(i -> !written.get(i))
        .mapToObj(i -> nodes.get(order.get(i)))
        .toList();
  }

  private Node node(Transaction transaction, int core) {
    return transaction.getNodeByElementId(coreIds.get(core));
  }
}
