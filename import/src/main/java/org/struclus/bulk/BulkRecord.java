package org.struclus.bulk;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import org.struclus.files.Entry;

/** A record that was read without fault. It must be stored as {@code struclus.import.file} does. */
interface BulkRecord {
  Entry.Place place();

  String id();

  /** Returns the label of the node that stands for it. */
  String label();

  /** Returns that node's properties, apart from its dataset and id. */
  Map<String, Object> properties();

  /** Returns a cheap hash that does not depend on how the structure is spelled. */
  long roughHash();

  void saveStructure(DataOutput out) throws IOException;

  boolean hasSavedStructure(DataInput in) throws IOException;

  /** Writes its atoms or vertices. */
  void writeParts(StoreTables tables, long owner) throws IOException;
}
