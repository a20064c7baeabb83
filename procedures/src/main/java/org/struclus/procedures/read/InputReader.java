package org.struclus.procedures.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.neo4j.graphdb.Node;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.ReadScope;
import org.struclus.procedures.read.MemberReader.Batch;
import org.struclus.procedures.read.RunInput.Problem;
import org.struclus.procedures.store.Batches;

/** Finds the nodes that a configuration selects, and reads their graphs in parallel. */
public final class InputReader {
  private final Batches batches;
  private final ClusterConfig config;
  private final NodeSelection selection;
  private final List<String> selected;
  private final GraphRounds rounds;

  /** Selects the nodes, or throws an error that says why there are none. */
  public InputReader(Batches batches, ClusterConfig config) {
    this.batches = batches;
    this.config = config;
    selection = new NodeSelection(ReadScope.of(config), batches);
    batches.job().progress().phase("selecting");
    selected = selection.elementIds();
    rounds = new GraphRounds(batches, ReadScope.of(config), selected);
  }

  /**
   * Takes the census, or throws the error with which a run would refuse the configuration. It holds
   * only a sample of the graphs, so it also works for a selection that is too large to cluster.
   */
  public InputCensus census() {
    List<Batch<Integer>> sample = rounds.sampleSizes(sampler());
    if (sample.stream().allMatch(batch -> batch.values().isEmpty())) {
      String reason = selection.unreadable(GraphRounds.problems(sample)).getMessage();
      throw new IllegalArgumentException(
          selected.size() <= GraphRounds.SAMPLE
              ? reason
              : "The estimate reads a sample of %d of the %d selected nodes. %s"
                  .formatted(GraphRounds.SAMPLE, selected.size(), reason));
    }
    return new InputCensus(selected.size(), GraphRounds.mean(sample));
  }

  /**
   * Reads at least one graph, or throws an error that says why there is none.
   *
   * @param makeRoom is given the census before the graphs are read, and again as they correct it
   */
  public RunInput read(Consumer<InputCensus> makeRoom) {
    if (config.mapping().kind() != Schema.GRAPH) {
      MoleculeReader reader = moleculeReader();
      return join(
          rounds.read(sampler(), node -> config.parameters().prepare(reader.read(node)), makeRoom),
          new MoleculeLabelling(config.method().preparation()));
    }
    PlainGraphReader reader = new PlainGraphReader(config.mapping());
    List<Batch<LabelledGraph>> read = rounds.read(sampler(), reader::read, makeRoom);
    PlainLabelling labelling = reader.labelling();
    UnaryOperator<LabelledGraph> renumbering = reader.renumberingTo(labelling);
    batches.forEach(
        read,
        batch ->
            batch
                .values()
                .replaceAll(
                    graph -> {
                      batches.checkCancelled();
                      return config.parameters().prepare(renumbering.apply(graph));
                    }));
    return join(read, labelling);
  }

  private Function<Node, LabelledGraph> sampler() {
    return config.mapping().kind() == Schema.GRAPH
        ? new PlainGraphReader(config.mapping())::read
        : moleculeReader()::read;
  }

  private MoleculeReader moleculeReader() {
    return new MoleculeReader(config.source(), config.method().preparation(), config.mapping());
  }

  private RunInput join(List<Batch<LabelledGraph>> read, Labelling labelling) {
    MemberPages members = MemberPages.of(read);
    List<LabelledGraph> graphs = new ArrayList<>(members.size());
    read.forEach(batch -> graphs.addAll(batch.values()));
    List<Problem> problems = GraphRounds.problems(read);
    if (graphs.isEmpty()) {
      throw selection.unreadable(problems);
    }
    return new RunInput(members, graphs, labelling, problems);
  }
}
