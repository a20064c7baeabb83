package org.struclus.procedures.read;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.neo4j.graphdb.Transaction;
import org.struclus.config.Suggestions;
import org.struclus.procedures.config.SchemaMapping;
import org.struclus.procedures.config.SchemaMapping.Term;

/**
 * Refuses a name in a mapping that the whole database does not know. That covers what {@link
 * SchemaCheck} cannot demand of the selected nodes: properties that many graphs hold only where
 * they are not zero, names that this run does not read, and each name of a list.
 */
final class SchemaSpelling {
  // Shorter names, such as element symbols, all resemble each other.
  private static final int SHORTEST_COMPARED = 4;

  private SchemaSpelling() {}

  static void check(Transaction transaction, SchemaMapping mapping) {
    for (Term term : Arrays.stream(Term.values()).filter(mapping::has).toList()) {
      Set<String> known = new TreeSet<>();
      String plural = collect(transaction, term, known);
      List<String> names = mapping.names(term);
      List<String> unknown = names.stream().filter(name -> !known.contains(name)).toList();
      names.forEach(known::remove);
      for (String name : unknown) {
        // A list may name what does not occur, such as triple bonds.
        if (names.size() == 1
            || (name.length() >= SHORTEST_COMPARED
                && Suggestions.nearest(name, known).isPresent())) {
          throw new IllegalArgumentException(
              "The `schema` does not match the database. Looked for '%s' (`%s`). %s"
                  .formatted(
                      name, term.in(mapping.kind()), Suggestions.among(plural, name, known)));
        }
      }
    }
  }

  /** Adds the database's names of a term's kind, and returns what they are called. */
  private static String collect(Transaction transaction, Term term, Set<String> names) {
    return switch (term) {
      case NODE_LABEL, PART_LABEL -> {
        transaction.getAllLabels().forEach(label -> names.add(label.name()));
        yield "labels";
      }
      case PART_TYPE, LINK_TYPE -> {
        transaction.getAllRelationshipTypes().forEach(type -> names.add(type.name()));
        yield "relationship types";
      }
      default -> {
        transaction.getAllPropertyKeys().forEach(names::add);
        yield "property keys";
      }
    };
  }
}
