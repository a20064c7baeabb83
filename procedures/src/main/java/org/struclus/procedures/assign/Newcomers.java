package org.struclus.procedures.assign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.struclus.cluster.Assignment;
import org.struclus.graph.LabelledGraph;
import org.struclus.hierarchy.CoreTree;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.MemberPages;
import org.struclus.procedures.read.MemberReader;
import org.struclus.procedures.read.NodeSelection;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.model.CachedModel;
import org.struclus.procedures.store.model.CachedTree;
import org.struclus.procedures.store.write.Placement;

/** Finds the nodes that a clustering has not seen, and works out where each belongs. */
public final class Newcomers {
  private final Batches batches;
  private final ReadScope scope;
  private final CachedModel model;
  private final @Nullable CachedTree tree;
  private final Function<Node, LabelledGraph> reader;

  public Newcomers(Batches batches, ReadScope scope, CachedModel model, @Nullable CachedTree tree) {
    this.tree = tree;
    this.batches = batches;
    this.scope = scope;
    this.model = model;
    reader = MemberReader.graphs(scope, model.labelling());
  }

  /**
   * Returns the element ids of the nodes in scope that have no membership. It reads no structure.
   *
   * @param newSchema whether the schema is one that no run has compared with the store. The run's
   *     own is not compared again, since a few new nodes need not use all of its names
   */
  public List<String> find(boolean newSchema) {
    return new NodeSelection(scope, batches).elementIds(node -> !model.hasMember(node), newSchema);
  }

  /** Reads and assigns nodes in parallel. A graph is held only until it is assigned. */
  public List<Placement> place(List<String> elementIds, Consumer<Problem> skipped) {
    List<Placement> placements = new ArrayList<>(elementIds.size());
    for (MemberReader.Batch<Spot> batch :
        new MemberReader(batches, scope).read(elementIds, reader.andThen(this::spot))) {
      List<Member> members = new MemberPages(List.of(batch.members()));
      for (int i = 0; i < members.size(); i++) {
        Spot spot = batch.values().get(i);
        placements.add(new Placement(members.get(i), spot.assignment, spot.core));
      }
      batch.problems().forEach(skipped);
    }
    return placements;
  }

  private Spot spot(LabelledGraph graph) {
    Assignment to = model.assign(graph);
    return new Spot(to, tree == null ? CoreTree.NONE : tree.place(graph, to));
  }

  private record Spot(Assignment assignment, int core) {}
}
