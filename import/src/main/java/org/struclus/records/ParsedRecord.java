package org.struclus.records;

import java.util.Map;
import org.struclus.files.Entry;

/** A record that was read without fault and can be stored. */
public sealed interface ParsedRecord extends RecordParser.Result
    permits ParsedMolecule, ParsedGraph {
  Entry.Place place();

  /** Returns the id that it asks for. {@link IdClaims} decides which it gets. */
  String id();

  /** Returns the label of the node that stands for it. */
  String label();

  /** Returns that node's properties, apart from its dataset and id. */
  Map<String, Object> properties();

  RecordStructure structure();

  /** Returns the hash that {@link FormerIds} end in. Many isomers share it. */
  long roughHash();
}
