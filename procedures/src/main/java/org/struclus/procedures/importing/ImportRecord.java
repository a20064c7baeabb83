package org.struclus.procedures.importing;

import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.struclus.files.Entry;

/** A record that was read without fault and can be stored. */
interface ImportRecord {
  Entry.Place place();

  String id();

  /** Returns the label of the node that stands for it. */
  Label label();

  /** Returns a cheap hash that does not depend on how the structure is spelled. */
  long roughHash();

  boolean hasStructureOf(Node stored);

  /** Gives a new node, which has its dataset and id, everything else. */
  void fill(Transaction transaction, Node node);
}
