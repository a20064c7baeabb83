package org.struclus.procedures.load;

import java.util.Map;
import java.util.Set;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.files.Entry;

/** A record that was read without fault and can be stored. */
interface Item {
  Entry.Place place();

  String id();

  /** Returns the label of the node that stands for it. */
  Label label();

  /** Returns a cheap hash that does not depend on how the structure is spelled. */
  long roughHash();

  boolean hasStructureOf(Node stored);

  /** Gives a new node, which has its dataset and id, everything else. */
  void fill(Transaction transaction, Node node);

  /** Stores a record's fields. One that has the name of one of our keys gets a prefix. */
  static void setFields(Node node, Map<String, Object> fields, Set<String> ourKeys) {
    fields.forEach(
        (field, value) -> {
          String key = field;
          if (ourKeys.contains(key)) {
            do {
              key = "source_" + key;
            } while (fields.containsKey(key));
          }
          node.setProperty(key, value);
        });
  }
}
