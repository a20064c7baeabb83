package org.struclus.files;

import java.util.Map;

/** Computes {@link Entry#weight}. Every text counts, since any of them may be a megabyte long. */
final class EntryWeight {
  private static final int PER_RECORD = 20;
  // A character of text takes far less memory than an atom.
  private static final int CHARACTERS_PER_WEIGHT = 100;
  private static final int CHARACTERS_PER_FIELD = 50;

  private EntryWeight() {}

  static long of(Entry entry) {
    long parts = PER_RECORD;
    long text = 0;
    if (entry instanceof Entry.Structure structure) {
      parts += structure.notation().weight();
      text = length(structure.fields()) + structure.id().length() + structure.name().length();
    } else if (entry instanceof Entry.Graph record) {
      PlainGraph graph = record.graph();
      parts += graph.vertices().size() + graph.edges().size();
      text = length(record.fields()) + record.id().length();
      text += graph.vertices().stream().mapToLong(String::length).sum();
      text += graph.edges().stream().mapToLong(edge -> edge.label().length()).sum();
    } else if (entry instanceof Entry.Problem problem) {
      text = problem.reason().length();
    }
    return parts + text / CHARACTERS_PER_WEIGHT;
  }

  private static long length(Map<String, Object> fields) {
    long length = 0;
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      length += field.getKey().length();
      length += field.getValue().toString().length() + CHARACTERS_PER_FIELD;
    }
    return length;
  }
}
