package org.struclus.bulk;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.struclus.files.Entry;
import org.struclus.files.PlainGraph;
import org.struclus.schema.RecordIds;
import org.struclus.schema.StoredNames;

/** A plain graph on its way into the tables. */
record BulkGraph(Entry.Graph entry) implements BulkRecord {
  private static final Set<String> OUR_KEYS = Set.of(StoredNames.DATASET, StoredNames.ID);

  @Override
  public Entry.Place place() {
    return entry.place();
  }

  @Override
  public String id() {
    return entry.id();
  }

  @Override
  public String label() {
    return StoredNames.GRAPH;
  }

  @Override
  public Map<String, Object> properties() {
    return RecordIds.asProperties(entry.fields(), OUR_KEYS);
  }

  @Override
  public long roughHash() {
    return RecordIds.roughHash(entry.graph());
  }

  @Override
  public void saveStructure(DataOutput out) throws IOException {
    out.writeInt(entry.graph().vertices().size());
    for (String vertex : entry.graph().vertices()) {
      BinaryText.writeText(out, vertex);
    }
    out.writeInt(entry.graph().edges().size());
    for (PlainGraph.Edge edge : entry.graph().edges()) {
      out.writeInt(edge.from());
      out.writeInt(edge.to());
      BinaryText.writeText(out, edge.label());
    }
  }

  @Override
  public boolean hasSavedStructure(DataInput in) throws IOException {
    List<String> vertices = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      vertices.add(BinaryText.readText(in));
    }
    List<PlainGraph.Edge> edges = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      edges.add(new PlainGraph.Edge(in.readInt(), in.readInt(), BinaryText.readText(in)));
    }
    return entry.graph().isIsomorphicTo(new PlainGraph(vertices, edges));
  }

  @Override
  public void writeParts(StoreTables tables, long owner) throws IOException {
    long first = tables.reserveNodes(entry.graph().vertices().size());
    long node = first;
    for (String label : entry.graph().vertices()) {
      tables.vertices.add(node, label);
      tables.parts.add(owner, node++, StoredNames.HAS_VERTEX);
    }
    for (PlainGraph.Edge edge : entry.graph().edges()) {
      tables.edges.add(first + edge.from(), first + edge.to(), edge.label());
    }
  }
}
