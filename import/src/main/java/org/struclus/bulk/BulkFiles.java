package org.struclus.bulk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.struclus.files.EntryReader;
import org.struclus.records.BadRecordException;
import org.struclus.records.ImportPipeline;
import org.struclus.records.ImportSummary;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordSink;
import org.struclus.records.RecordStore;
import org.struclus.records.RecordStructure;
import org.struclus.schema.StoredNames;
import org.struclus.work.Workers;

/**
 * Turns a file's records into the input of {@code neo4j-admin database import full}, for the graph
 * that {@code struclus.import.file} would store.
 */
public final class BulkFiles implements RecordStore {
  /** The import keys that apply after reading. */
  public record Options(String dataset, boolean atoms, boolean failOnError) {}

  /**
   * What was written. {@link LateProperties} has the rest.
   *
   * @param label that of the nodes that stand for records
   * @param adminOptions for neo4j-admin, which must run in the folder of the files
   */
  public record Result(ImportSummary report, String label, List<String> adminOptions) {}

  private final StoreTables tables;
  private final StructureFile structures;
  private String label = StoredNames.MOLECULE;

  private BulkFiles(StoreTables tables, StructureFile structures) {
    this.tables = tables;
    this.structures = structures;
  }

  /** Reads all records, and writes into an empty folder. */
  public static Result write(EntryReader reader, Options options, Workers workers, Path folder)
      throws IOException, BadRecordException {
    try (StoreTables tables = new StoreTables(folder, options.dataset, options.atoms);
        StructureFile structures = new StructureFile(folder.resolve("ids.bin"))) {
      BulkFiles files = new BulkFiles(tables, structures);
      ImportPipeline pipeline =
          new ImportPipeline(RecordSink.inOrder(files), workers, options.failOnError);
      pipeline.run(reader, () -> {});
      return new Result(
          pipeline.counts().summary(options.dataset), files.label, tables.adminOptions());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public @Nullable RecordStructure find(String id) {
    StructureFile.Saved saved = saved(id);
    return saved == null ? null : saved.structure();
  }

  @Override
  public Map<String, Object> properties(String id) {
    return Objects.requireNonNull(saved(id)).properties();
  }

  @Override
  public void update(String id, Map<String, @Nullable Object> changes) {
    StructureFile.Saved saved = Objects.requireNonNull(saved(id));
    try {
      structures.put(
          id,
          new StructureFile.Saved(
              saved.structure(), RecordStore.changed(saved.properties(), changes)));
      tables.update(id, changes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private StructureFile.@Nullable Saved saved(String id) {
    try {
      return structures.find(id);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void add(String id, ParsedRecord record) {
    try {
      structures.put(
          id,
          new StructureFile.Saved(
              record.structure(),
              record instanceof ParsedMolecule molecule ? molecule.values() : Map.of()));
      tables.add(id, record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    label = record.label();
  }
}
