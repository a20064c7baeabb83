package org.struclus.procedures.hierarchy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.neo4j.graphdb.Node;
import org.struclus.hierarchy.CoreTree;
import org.struclus.hierarchy.Hierarchy;
import org.struclus.labelling.Labelling;
import org.struclus.procedures.cluster.SummaryRow;
import org.struclus.procedures.read.InputCensus;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.catalog.Catalog;
import org.struclus.procedures.store.catalog.LabelSwitch;
import org.struclus.procedures.store.model.CachedModel;
import org.struclus.procedures.store.write.CoreWriter;

/**
 * One call of {@code struclus.hierarchy}. It is the only writer of the clustering from reading its
 * members to publishing the tree, so no assignment falls between the two.
 */
public final class HierarchyRun {
  private final long start = System.nanoTime();
  private final String name;
  private final Batches batches;
  private final Job job;
  private final Catalog catalog;

  /**
   * The result of {@code struclus.hierarchy}.
   *
   * @param depth the number of levels
   * @param placed the members that have a core, noise included
   * @param skipped the members that cannot be read any more
   */
  public record Row(
      String name,
      long coreCount,
      long rootCount,
      long depth,
      long placed,
      long skipped,
      List<Map<String, Object>> problems,
      long millis) {}

  /** A tree that is yet to be written. */
  private record Found(
      Hierarchy hierarchy,
      Labelling labelling,
      List<List<String>> representatives,
      List<Member> members,
      List<Problem> problems) {}

  private record Outcome(CoreTree tree, long placed, List<Problem> problems) {}

  public HierarchyRun(String name, Batches batches) {
    this.name = name;
    this.batches = batches;
    job = batches.job();
    catalog = new Catalog(batches);
  }

  /** Finds the tree, and publishes it in place of the clustering's earlier one. */
  public Row run() {
    // What cannot be published is refused before the search, not after it.
    catalog.requireWritable();
    Outcome outcome = catalog.rearranging(name, () -> publish(find()));
    return new Row(
        name,
        outcome.tree.coreCount(),
        outcome.tree.rootCount(),
        outcome.tree.depth(),
        outcome.placed,
        outcome.problems.size(),
        SummaryRow.listed(outcome.problems),
        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  private Found find() {
    job.progress().phase("reading the clustering");
    HierarchyMemory memory = catalog.reading(tx -> reserve(Catalog.get(tx, name)));
    StoredClustering stored =
        catalog.reading(tx -> StoredClustering.read(Catalog.get(tx, name), job::checkCancelled));
    MemberGraphs input =
        MemberGraphs.read(stored, batches, census -> job.memory().atLeast(memory.need(census)));
    Hierarchy hierarchy =
        Hierarchy.of(
            input.graphs(),
            input.assignments()::get,
            stored.model(),
            job.workers(),
            job.progress()::phase);
    // The graphs are let go, which makes room for the transaction that publishes.
    job.memory().atMost(memory.ofResult(input.members().size(), hierarchy.tree()));
    return new Found(
        hierarchy, stored.labelling(), stored.representatives(), input.members(), input.problems());
  }

  // For the model and the list of members. How large their graphs are is not known yet.
  private HierarchyMemory reserve(Node clustering) {
    HierarchyMemory memory =
        new HierarchyMemory(
            CachedModel.estimateBytes(clustering, job::checkCancelled),
            job.workers().concurrency(),
            LabelSwitch.ofCores(clustering));
    job.memory().atLeast(memory.need(new InputCensus(StoredClustering.memberCount(clustering), 0)));
    return memory;
  }

  private Outcome publish(Found found) {
    CoreTree tree = found.hierarchy.tree();
    CoreWriter writer = new CoreWriter(batches, name, found.hierarchy, found.labelling);
    List<Member> lost =
        catalog.replaceCores(
            name, tree, rootId -> writer.write(rootId, found.representatives, found.members));
    List<Problem> problems = new ArrayList<>(found.problems);
    lost.forEach(member -> problems.add(new Problem(member, "it was deleted during the run")));
    problems.sort(Comparator.comparing(Problem::member, Member.ORDER));
    return new Outcome(tree, found.hierarchy.placed() - lost.size(), problems);
  }
}
