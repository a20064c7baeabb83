package org.struclus.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * A procedure or function as the server lists it, so that a test of them all includes a new one.
 *
 * @param mode READ, WRITE or SCHEMA for a procedure, or FUNCTION
 */
public record ListedCall(String name, String mode, List<String> arguments) {
  private static final String OURS =
      " WHERE name STARTS WITH 'struclus.' RETURN name, [a IN argumentDescription | a.name] AS arguments, ";

  public static List<ListedCall> all(GraphDatabaseService database) {
    List<ListedCall> calls =
        Stream.of(
                "SHOW PROCEDURES YIELD name, mode, argumentDescription" + OURS + "mode",
                "SHOW FUNCTIONS YIELD name, argumentDescription" + OURS + "'FUNCTION' AS mode")
            .flatMap(
                query ->
                    database
                        .executeTransactionally(query, Map.of(), rows -> rows.stream().toList())
                        .stream())
            .map(ListedCall::of)
            .toList();
    assertThat(calls).extracting(ListedCall::mode).contains("READ", "WRITE", "SCHEMA", "FUNCTION");
    return calls;
  }

  private static ListedCall of(Map<String, Object> row) {
    List<String> arguments =
        ((List<?>) row.get("arguments")).stream().map(String::valueOf).toList();
    return new ListedCall((String) row.get("name"), (String) row.get("mode"), arguments);
  }

  public boolean writes() {
    return !mode.equals("READ") && !mode.equals("FUNCTION");
  }

  /**
   * Returns a query that makes the call. {@code $name} is that of a dataset and its clustering, and
   * {@code $property} and {@code $url} are the arguments so named.
   */
  public String query() {
    String call =
        arguments.stream().map(this::argument).collect(Collectors.joining(", ", name + "(", ")"));
    String clustered = "MATCH (c:Cluster {clustering: $name, clusterId: 0})-[:HAS_EXEMPLAR]->(m) ";
    if (mode.equals("FUNCTION")) {
      return clustered + "RETURN " + call;
    }
    return arguments.contains("molecule")
        ? clustered + "CALL " + call + " YIELD svg RETURN svg"
        : "CALL " + call;
  }

  private String argument(String argument) {
    return switch (argument) {
      case "name", "property", "url" -> "$" + argument;
      case "smiles" -> "'Cn1c(=O)c2c(ncn2CC)n(C)c1=O'";
      case "rows" -> "[{id: $name, smiles: 'CCO'}]";
      case "molecule", "moleculeOrSmiles" -> "m";
      case "query" -> "'C=O'";
      case "nodeOrSmiles" -> "c";
      case "clusterId" -> "0";
      case "run" -> "{}";
      case "failIfMissing" -> "true";
      case "config" -> {
        if (name.startsWith("struclus.cluster") || name.equals("struclus.publish")) {
          yield "{name: $name, dataset: $name}";
        }
        if (name.equals("struclus.activity")) {
          yield "{property: $property, active: ['penicillin']}";
        }
        yield name.startsWith("struclus.import") ? "{dataset: $name}" : "{}";
      }
      default -> throw new AssertionError("Say here what to pass to " + name + " as " + argument);
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
