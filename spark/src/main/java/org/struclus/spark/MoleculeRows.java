package org.struclus.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;
import static org.struclus.spark.RowPreparation.DATASET;
import static org.struclus.spark.RowPreparation.FILE;
import static org.struclus.spark.RowPreparation.ID;
import static org.struclus.spark.RowPreparation.LINE;
import static org.struclus.spark.RowPreparation.PART;
import static org.struclus.spark.RowPreparation.PROBLEM;
import static org.struclus.spark.RowPreparation.RECORD;
import static org.struclus.spark.RowPreparation.SMILES;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.struclus.config.MethodConfig;
import org.struclus.files.Entry;
import org.struclus.records.IdClaims;
import org.struclus.records.MemoryStore;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.records.RecordOutcome;
import org.struclus.records.RecordParser;
import org.struclus.schema.RecordIds;
import org.struclus.staging.Staging;

/**
 * Takes molecules through the import's own parser and {@link IdClaims}, and prepares their graphs.
 * Records that could compete for an id meet in one task, in their file's order, so a text file gets
 * the ids, duplicates and problems that the plugin gives it.
 *
 * <p>A table's rows have no order that could say which structure comes first, and their ids are the
 * caller's keys. So there, different structures under one id all keep it.
 */
final class MoleculeRows {
  private static final String RIVALS = "struclusRivals";
  private static final Entry.Place NO_PLACE = new Entry.Place(0, 0);

  private final boolean text;
  private final MethodConfig method;
  // What the row at hand has become.
  private final List<PreparedRecord> results = new ArrayList<>();
  private Staging.Key rivals = new Staging.Key("", "");
  private IdClaims claims = new IdClaims();
  private MemoryStore store = new MemoryStore(this::addMember);

  private MoleculeRows(boolean text, MethodConfig method) {
    this.text = text;
    this.method = method;
  }

  static JavaRDD<PreparedRecord> prepare(
      Dataset<Row> selected, boolean text, MethodConfig method, int partitions) {
    UDF1<String, String> family = RecordIds::family;
    Column[] order =
        text
            ? new Column[] {col(DATASET), col(RIVALS), col(FILE), col(RECORD)}
            : new Column[] {col(DATASET), col(RIVALS), col(SMILES)};
    return selected
        .withColumn(RIVALS, text ? udf(family, DataTypes.StringType).apply(col(ID)) : col(ID))
        .repartition(partitions, col(DATASET), col(RIVALS))
        .sortWithinPartitions(order)
        .toJavaRDD()
        .mapPartitions(rows -> new MoleculeRows(text, method).prepare(rows));
  }

  private Iterator<PreparedRecord> prepare(Iterator<Row> rows) {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED), false)
        .flatMap(row -> prepare(row).stream())
        .iterator();
  }

  private List<PreparedRecord> prepare(Row row) {
    Staging.Key next = new Staging.Key(row.getAs(DATASET), row.getAs(RIVALS));
    if (!next.equals(rivals)) {
      rivals = next;
      claims = new IdClaims();
      store = new MemoryStore(this::addMember);
    }
    results.clear();
    RecordParser.Result parsed = RecordParser.parse(text ? ofText(row) : ofTable(row));
    RecordOutcome outcome =
        parsed instanceof ParsedRecord record
            ? claims.offer(record, store)
            : (RecordOutcome) parsed;
    // The import names a record of a file by its number.
    Staging.Key key =
        text
            ? new Staging.Key(rivals.dataset(), row.<String>getAs(FILE) + outcome.place().record())
            : rivals;
    switch (outcome.fate()) {
      case SKIPPED -> results.add(PreparedRecord.skipped(key, outcome.problem().orElseThrow()));
      case DUPLICATE -> results.add(PreparedRecord.duplicate(key));
      case IMPORTED ->
          outcome
              .problem()
              .filter(why -> text)
              .ifPresent(why -> results.add(PreparedRecord.renamed(key, why)));
    }
    return List.copyOf(results);
  }

  private void addMember(String id, ParsedRecord record) {
    Staging.Key key = new Staging.Key(rivals.dataset(), text ? id : record.id());
    try {
      String smiles = ((ParsedMolecule) record).smiles();
      results.add(
          PreparedRecord.member(
              key, method.parameters().prepare(method.preparation().graph(smiles))));
    } catch (IllegalArgumentException cannotBeClustered) {
      // The plugin imports such a molecule, and its clustering names it by its id.
      results.add(PreparedRecord.skipped(key, String.valueOf(cannotBeClustered.getMessage())));
    }
  }

  private static Entry ofText(Row row) {
    Entry.Place place =
        new Entry.Place(row.<Long>getAs(RECORD), row.<Long>getAs(LINE), row.getAs(PART));
    String problem = row.getAs(PROBLEM);
    return problem == null ? structure(place, row) : new Entry.Problem(place, problem);
  }

  private static Entry ofTable(Row row) {
    try {
      RowPreparation.checkKey(RowPreparation.key(row));
      RowPreparation.check(row.getAs(SMILES) != null, "it has no SMILES");
      return structure(NO_PLACE, row);
    } catch (IllegalArgumentException incomplete) {
      return new Entry.Problem(NO_PLACE, String.valueOf(incomplete.getMessage()));
    }
  }

  private static Entry structure(Entry.Place place, Row row) {
    return new Entry.Structure(place, row.getAs(ID), "", row.<String>getAs(SMILES), Map.of());
  }
}
