package org.struclus.procedures.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.neo4j.graphdb.Node;
import org.struclus.chemistry.Preparation;
import org.struclus.graph.LabelledGraph;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.config.ClusterConfig.Schema;
import org.struclus.procedures.config.Scope;
import org.struclus.procedures.input.Input.Problem;
import org.struclus.procedures.input.MemberReader.Batch;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.Labelling;
import org.struclus.procedures.store.Member;
import org.struclus.procedures.store.MoleculeLabelling;
import org.struclus.procedures.store.PlainLabelling;

/** Finds the nodes that a configuration selects, and reads their graphs in parallel. */
public final class InputReader {
  private final Batches batches;
  private final ClusterConfig config;
  private final Selection selection;

  private InputReader(Batches batches, ClusterConfig config) {
    this.batches = batches;
    this.config = config;
    selection = new Selection(Scope.of(config), batches);
  }

  /** Reads at least one graph, or throws an error that says why there is none. */
  public static Input read(Batches batches, ClusterConfig config) {
    InputReader reader = new InputReader(batches, config);
    return config.mapping().kind() == Schema.GRAPH ? reader.plainGraphs() : reader.molecules();
  }

  private Input molecules() {
    MoleculeLabelling labelling =
        new MoleculeLabelling(new Preparation(config.keepSalts(), config.hydrogens()));
    MoleculeReader reader =
        new MoleculeReader(config.source(), labelling.preparation(), config.mapping());
    return join(readAll(node -> config.parameters().prepare(reader.read(node))), labelling);
  }

  private Input plainGraphs() {
    PlainGraphReader reader = new PlainGraphReader(config.mapping());
    List<Batch<LabelledGraph>> read = readAll(reader::read);
    PlainLabelling labelling = reader.labelling();
    UnaryOperator<LabelledGraph> renumbering = reader.renumberingTo(labelling);
    batches.forEach(
        read,
        batch ->
            batch
                .values()
                .replaceAll(graph -> config.parameters().prepare(renumbering.apply(graph))));
    return join(read, labelling);
  }

  private List<Batch<LabelledGraph>> readAll(Function<Node, LabelledGraph> reader) {
    return new MemberReader(batches, Scope.of(config)).read(selection.elementIds(), reader);
  }

  private Input join(List<Batch<LabelledGraph>> read, Labelling labelling) {
    Members members = new Members(read.stream().map(Batch::members).toList());
    List<LabelledGraph> graphs = new ArrayList<>(members.size());
    List<Problem> problems = new ArrayList<>();
    for (Batch<LabelledGraph> batch : read) {
      graphs.addAll(batch.values());
      problems.addAll(batch.problems());
    }
    problems.sort(Comparator.comparing(Problem::member, Member.ORDER));
    if (graphs.isEmpty()) {
      throw selection.unreadable(problems);
    }
    return new Input(members, graphs, labelling, problems);
  }
}
