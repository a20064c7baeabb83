package org.struclus.it.contract;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.struclus.it.Harness;

/** A procedure's or function's signature, as the server lists it. */
final class CypherFacts {
  private CypherFacts() {}

  static Set<String> of(String name) {
    Set<String> facts = new TreeSet<>();
    for (Map<String, Object> procedure : show("PROCEDURES", name)) {
      facts.add("procedure in mode " + procedure.get("mode"));
      addArguments(procedure, facts);
      fields(procedure, "returnDescription")
          .forEach(column -> facts.add("column " + typed(column)));
    }
    for (Map<String, Object> function : show("FUNCTIONS", name)) {
      facts.add("function that returns " + function.get("returnDescription"));
      addArguments(function, facts);
    }
    return facts;
  }

  /** Returns the arguments of a procedure in order, or none if there is no such procedure. */
  static List<Map<?, ?>> arguments(String procedure) {
    return show("PROCEDURES", procedure).stream()
        .flatMap(row -> fields(row, "argumentDescription").stream())
        .toList();
  }

  private static void addArguments(Map<String, Object> call, Set<String> facts) {
    List<Map<?, ?>> arguments = fields(call, "argumentDescription");
    for (int i = 0; i < arguments.size(); i++) {
      Map<?, ?> argument = arguments.get(i);
      facts.add("argument " + (i + 1) + " " + typed(argument));
      if (argument.get("default") instanceof String described) {
        String value = described.replaceFirst("^\\w+\\{value=(.*), type=.*}$", "$1");
        facts.add("default " + argument.get("name") + " = " + value);
      }
    }
    facts.add(
        PromiseList.needsOnly(
            arguments.stream()
                .filter(argument -> argument.get("default") == null)
                .map(argument -> (String) argument.get("name"))));
  }

  private static List<Map<String, Object>> show(String kind, String name) {
    return Harness.rows("SHOW " + kind + " YIELD * WHERE name = $name", Map.of("name", name));
  }

  private static List<Map<?, ?>> fields(Map<String, Object> row, String column) {
    return ((List<?>) row.get(column)).stream().<Map<?, ?>>map(Map.class::cast).toList();
  }

  private static String typed(Map<?, ?> field) {
    return field.get("name") + " :: " + field.get("type");
  }
}
