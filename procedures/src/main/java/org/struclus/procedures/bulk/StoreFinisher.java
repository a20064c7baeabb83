package org.struclus.procedures.bulk;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.bulk.LateProperties;

/**
 * Adds what neo4j-admin cannot to a store that it has built: the indexes and the {@link
 * LateProperties}. It runs in a process of its own, with Neo4j embedded and no port open.
 */
public final class StoreFinisher {
  private static final List<List<String>> INDEXED =
      List.of(List.of("dataset", "id"), List.of("dataset"));
  private static final long PAGE_CACHE_BYTES = 512L << 20;
  private static final int BATCH_SIZE = 10_000;
  private static final int BATCH_CHARACTERS = 4 << 20;

  private final GraphDatabaseService database;
  private final Label label;
  private final String dataset;
  private final List<LateProperties.Property> batch = new ArrayList<>();
  private long characters;

  private StoreFinisher(GraphDatabaseService database, Label label) {
    this.database = database;
    this.label = label;
    try (Transaction transaction = database.beginTx();
        ResourceIterator<Node> nodes = transaction.findNodes(label)) {
      dataset = (String) nodes.next().getProperty("dataset");
    }
  }

  /**
   * Takes the settings file, the database and the label of the nodes that stand for records, and
   * works in the current folder.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of("").toAbsolutePath();
    DatabaseManagementService neo4j =
        new DatabaseManagementServiceBuilder(folder)
            .loadPropertiesFromFile(Path.of(arguments[0]))
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, PAGE_CACHE_BYTES)
            .build();
    try {
      StoreFinisher finisher =
          new StoreFinisher(neo4j.database(arguments[1]), Label.label(arguments[2]));
      finisher.createIndexes();
      LateProperties.read(folder, finisher::add);
      finisher.flush();
    } finally {
      neo4j.shutdown();
    }
  }

  private void createIndexes() {
    try (Transaction transaction = database.beginTx()) {
      for (List<String> keys : INDEXED) {
        var index = transaction.schema().indexFor(label);
        for (String key : keys) {
          index = index.on(key);
        }
        String name = label.name().toLowerCase(Locale.ROOT) + "_" + String.join("_", keys);
        index.withName("struclus_" + name).create();
      }
      transaction.commit();
    }
    try (Transaction transaction = database.beginTx()) {
      transaction.schema().awaitIndexesOnline(1, TimeUnit.DAYS);
    }
  }

  private void add(LateProperties.Property property) {
    batch.add(property);
    characters += sizeOf(property.value());
    if (batch.size() == BATCH_SIZE || characters > BATCH_CHARACTERS) {
      flush();
    }
  }

  private static long sizeOf(@Nullable Object value) {
    if (value instanceof String[] texts) {
      return Stream.of(texts).mapToLong(text -> Long.BYTES + text.length()).sum();
    } else if (value != null && value.getClass().isArray()) {
      return (long) Long.BYTES * Array.getLength(value);
    }
    return value instanceof String text ? text.length() : 0;
  }

  private void flush() {
    try (Transaction transaction = database.beginTx()) {
      Map<String, Node> owners = new HashMap<>();
      for (LateProperties.Property property : batch) {
        Node owner = owners.computeIfAbsent(property.id(), id -> find(transaction, id));
        if (property.value() == null) {
          owner.removeProperty(property.key());
        } else {
          owner.setProperty(property.key(), property.value());
        }
      }
      transaction.commit();
    }
    batch.clear();
    characters = 0;
  }

  private Node find(Transaction transaction, String id) {
    try (ResourceIterator<Node> nodes =
        transaction.findNodes(label, "dataset", dataset, "id", id)) {
      return nodes.next();
    }
  }
}
