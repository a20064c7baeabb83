package org.struclus.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.struclus.it.FormatOneTest.Answer;
import org.struclus.it.FormatOneTest.Link;
import org.struclus.it.FormatOneTest.StoredNode;

/**
 * A folder among the test resources with a store and the answers that it gave, in the JSON lines of
 * {@link FormatOneTest}, but gzipped. The store is read and written without the plugin.
 */
record FrozenStore(String folder) {
  private static final String STORE = "store.jsonl.gz";
  private static final String ANSWERS = "answers.jsonl.gz";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.USE_LONG_FOR_INTS)
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  /**
   * Replaces what the harness holds with this store.
   *
   * @param copied whether lists of integers have 64 bits, as after a copy through Cypher
   */
  void restore(boolean copied) throws IOException {
    List<StoredNode> stored = read(STORE, StoredNode.class);
    Harness.clear();
    try (Transaction transaction = Harness.database().beginTx()) {
      List<Node> nodes = new ArrayList<>();
      for (StoredNode each : stored) {
        Node node = transaction.createNode();
        each.labels().forEach(label -> node.addLabel(Label.label(label)));
        fill(node, each.has(), copied);
        nodes.add(node);
      }
      for (int from = 0; from < stored.size(); from++) {
        for (Link link : stored.get(from).out()) {
          RelationshipType type = RelationshipType.withName(link.type());
          fill(
              nodes.get(from).createRelationshipTo(nodes.get(link.to()), type), link.has(), copied);
        }
      }
      transaction.commit();
    }
  }

  /** Runs the queries in their order, and asserts that each gives the rows that it gave then. */
  void replay() throws IOException {
    List<Answer> answers = read(ANSWERS, Answer.class);
    assertThat(answers).isNotEmpty();
    for (Answer answer : answers) {
      assertThat(Harness.rows(answer.query()))
          .as(answer.query())
          .containsExactlyElementsOf(answer.rows());
    }
  }

  /** Writes what the harness holds, and then its answers. The folder must not exist. */
  void freeze(List<String> queries) throws IOException {
    Path target = Files.createDirectory(Path.of("src/test/resources", folder));
    write(target.resolve(STORE), dump());
    write(
        target.resolve(ANSWERS),
        queries.stream().map(query -> new Answer(query, Harness.rows(query))).toList());
  }

  private static List<StoredNode> dump() {
    try (Transaction transaction = Harness.database().beginTx()) {
      List<Node> nodes = transaction.getAllNodes().stream().toList();
      Map<Node, Integer> lines = new HashMap<>();
      nodes.forEach(node -> lines.put(node, lines.size()));
      List<StoredNode> stored = new ArrayList<>();
      for (Node node : nodes) {
        List<String> labels = new ArrayList<>();
        node.getLabels().forEach(label -> labels.add(label.name()));
        List<Link> out = new ArrayList<>();
        for (Relationship link : node.getRelationships(Direction.OUTGOING)) {
          out.add(new Link(link.getType().name(), lines.get(link.getEndNode()), properties(link)));
        }
        stored.add(new StoredNode(labels, properties(node), out));
      }
      return stored;
    }
  }

  private static Map<String, Object> properties(Entity entity) {
    Map<String, Object> properties = new HashMap<>(entity.getAllProperties());
    properties.replaceAll((key, value) -> tagged(value));
    return properties;
  }

  private static Object tagged(Object value) {
    if (value instanceof int[]) {
      return Map.of("ints", value);
    } else if (value instanceof ZonedDateTime) {
      return Map.of("datetime", value.toString());
    }
    assertThat(value)
        .as("a property whose type survives JSON")
        .isInstanceOfAny(String.class, Long.class, Double.class, Boolean.class, String[].class);
    return value;
  }

  private static void fill(Entity entity, Map<String, Object> properties, boolean copied) {
    properties.forEach((key, value) -> entity.setProperty(key, typed(value, copied)));
  }

  private static Object typed(Object value, boolean copied) {
    if (value instanceof List<?> strings) {
      return strings.stream().map(String.class::cast).toArray(String[]::new);
    } else if (value instanceof Map<?, ?> tagged) {
      if (tagged.get("ints") instanceof List<?> ints) {
        LongStream numbers = ints.stream().mapToLong(Long.class::cast);
        return copied ? numbers.toArray() : numbers.mapToInt(Math::toIntExact).toArray();
      }
      return ZonedDateTime.parse((String) tagged.get("datetime"));
    }
    return value;
  }

  private <T> List<T> read(String file, Class<T> type) throws IOException {
    try (InputStream in =
        new GZIPInputStream(FrozenStore.class.getResourceAsStream("/" + folder + "/" + file))) {
      return JSON.readerFor(type).<T>readValues(in).readAll();
    }
  }

  private static void write(Path file, List<?> lines) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (Object line : lines) {
        out.write(JSON.writeValueAsBytes(line));
        out.write('\n');
      }
    }
  }
}
