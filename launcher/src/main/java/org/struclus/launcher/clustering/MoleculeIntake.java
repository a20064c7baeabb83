package org.struclus.launcher.clustering;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.config.MethodConfig;
import org.struclus.export.InputColumns;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.UnreadableFileException;
import org.struclus.graph.LabelledGraph;
import org.struclus.records.BadRecordException;
import org.struclus.records.ImportPipeline;
import org.struclus.records.ImportSummary;
import org.struclus.records.MemoryStore;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordOutcome;
import org.struclus.records.RecordSink;
import org.struclus.records.Repeat;
import org.struclus.work.Workers;

/** Imports a file onto the heap by the plugin's pipeline, and prepares each new molecule. */
final class MoleculeIntake implements RecordSink {
  private static final int LEFT_OUT = -1;

  final List<FileMolecule> molecules = new ArrayList<>();

  /** One for each molecule. */
  final List<LabelledGraph> graphs = new ArrayList<>();

  final InputColumns columns = new InputColumns();

  /** The molecules that were read but have no graph, such as H2, which the plugin skips too. */
  final List<ImportSummary.Problem> unprepared = new ArrayList<>();

  private final MethodConfig method;
  private final Workers workers;
  private final MemoryStore store = new MemoryStore((id, record) -> {});
  private final RecordSink storing = RecordSink.inOrder(store);
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Entry.Place, Map<String, String>> cellsOfRound = new HashMap<>();

  private record Prepared(@Nullable LabelledGraph graph, boolean unchanged, String problem) {}

  MoleculeIntake(MethodConfig method, Workers workers) {
    this.method = method;
    this.workers = workers;
  }

  ImportSummary read(EntryReader reader, boolean failOnError)
      throws IOException, BadRecordException {
    ImportPipeline pipeline = new ImportPipeline(this, workers, failOnError);
    pipeline.run(notingCells(reader), cellsOfRound::clear);
    return pipeline.counts().summary("");
  }

  @Override
  public long weightPerWorker() {
    // Longer rounds than a store's keep the workers from waiting for each other.
    return 4 * storing.weightPerWorker();
  }

  @Override
  public List<RecordOutcome> write(List<ParsedRecord> round) {
    List<Prepared> prepared =
        workers.map(round.size(), () -> round, (all, i) -> prepare((ParsedMolecule) all.get(i)));
    List<RecordOutcome> outcomes = storing.write(round);
    for (int i = 0; i < round.size(); i++) {
      keep((ParsedMolecule) round.get(i), requireNonNull(outcomes.get(i).id()), prepared.get(i));
    }
    return outcomes;
  }

  @Override
  public List<Repeat.Result> merge(List<Repeat> repeats) {
    return storing.merge(repeats);
  }

  private Prepared prepare(ParsedMolecule record) {
    try {
      LabelledGraph graph = method.preparation().graph(record.molecule());
      return new Prepared(
          method.parameters().prepare(graph),
          DrawnParent.isUnchanged(record.molecule(), graph),
          "");
    } catch (IllegalArgumentException e) {
      return new Prepared(null, false, String.valueOf(e.getMessage()));
    }
  }

  private void keep(ParsedMolecule record, String id, Prepared prepared) {
    int number = numbers.computeIfAbsent(id, unused -> add(record, id, prepared));
    if (number != LEFT_OUT) {
      columns.add(number, requireNonNull(cellsOfRound.get(record.place())));
    }
  }

  private int add(ParsedMolecule record, String id, Prepared prepared) {
    if (prepared.graph == null) {
      unprepared.add(
          new ImportSummary.Problem(
              record.place().record(),
              RecordOutcome.skipped(record.place(), prepared.problem).problem().orElseThrow()));
      return LEFT_OUT;
    }
    molecules.add(
        new FileMolecule(id, record.smiles(), prepared.unchanged, store, method.preparation()));
    graphs.add(prepared.graph);
    return molecules.size() - 1;
  }

  private EntryReader notingCells(EntryReader reader) {
    return new EntryReader() {
      @Override
      public @Nullable Entry next() throws IOException {
        Entry entry = reader.next();
        if (entry instanceof Entry.Structure structure) {
          cellsOfRound.put(entry.place(), structure.notes().cells());
        } else if (entry instanceof Entry.Graph) {
          throw new UnreadableFileException(
              "it holds plain graphs, which are clustered in the server. Import it, and then run"
                  + " 'struclus cluster --dataset NAME --set schema=graph'");
        }
        return entry;
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
