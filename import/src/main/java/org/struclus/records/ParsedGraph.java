package org.struclus.records;

import java.util.Map;
import java.util.Set;
import org.struclus.files.Entry;
import org.struclus.files.PlainGraph;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;

/** A plain graph on its way to a sink. */
public record ParsedGraph(
    Entry.Place place, String id, PlainGraph graph, Map<String, Object> fields)
    implements ParsedRecord {
  private static final Set<String> OUR_KEYS = Set.of(StoredNames.DATASET, StoredNames.ID);

  @Override
  public String label() {
    return StoredNames.GRAPH;
  }

  @Override
  public Map<String, Object> properties() {
    return RecordIds.asProperties(fields, OUR_KEYS);
  }

  @Override
  public RecordStructure structure() {
    return new RecordStructure.OfGraph(graph);
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(graph);
  }
}
