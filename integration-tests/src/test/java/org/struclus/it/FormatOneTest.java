package org.struclus.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Opens a store that was written in format version 1, and replays the answers that it gave then.
 *
 * <p>Never regenerate or edit the two files: they stand for the databases of users. If this fails,
 * the build has changed what a stored clustering means. See docs/stored-model.md.
 */
class FormatOneTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_LONG_FOR_INTS);

  /** A line of store.jsonl. Nodes are numbered by their line, from 0. */
  record StoredNode(List<String> labels, Map<String, Object> has, List<Link> out) {}

  record Link(String type, int to, Map<String, Object> has) {}

  /** A line of answers.jsonl. Some queries write, so their order matters. */
  record Answer(String query, List<Map<String, Object>> rows) {}

  @ParameterizedTest(name = "copied through Cypher: {0}")
  @ValueSource(booleans = {false, true})
  void givesTheAnswersThatItGaveWhenItWasWritten(boolean copied) throws IOException {
    Harness.clear();
    restore(lines("store.jsonl", StoredNode.class), copied);
    List<Answer> answers = lines("answers.jsonl", Answer.class);

    assertThat(answers).isNotEmpty();
    for (Answer answer : answers) {
      assertThat(Harness.rows(answer.query)).as(answer.query).isEqualTo(answer.rows);
    }
  }

  private static void restore(List<StoredNode> stored, boolean copied) {
    try (Transaction transaction = Harness.database().beginTx()) {
      List<Node> nodes = new ArrayList<>();
      for (StoredNode each : stored) {
        Node node =
            transaction.createNode(each.labels.stream().map(Label::label).toArray(Label[]::new));
        fill(node, each.has, copied);
        nodes.add(node);
      }
      for (int from = 0; from < stored.size(); from++) {
        for (Link link : stored.get(from).out) {
          RelationshipType type = RelationshipType.withName(link.type);
          fill(nodes.get(from).createRelationshipTo(nodes.get(link.to), type), link.has, copied);
        }
      }
      transaction.commit();
    }
  }

  private static void fill(Entity entity, Map<String, Object> properties, boolean copied) {
    if (properties != null) {
      properties.forEach((key, value) -> entity.setProperty(key, typed(value, copied)));
    }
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

  private static <T> List<T> lines(String file, Class<T> type) throws IOException {
    try (InputStream in = FormatOneTest.class.getResourceAsStream("/format-1/" + file)) {
      return JSON.readerFor(type).<T>readValues(in).readAll();
    }
  }
}
