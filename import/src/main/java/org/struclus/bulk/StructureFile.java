package org.struclus.bulk;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.struclus.files.PlainGraph;
import org.struclus.records.RecordStructure;
import org.struclus.schema.RecordIds;

/**
 * Ids with their structures and properties, in a file. The heap holds only a hash and a position
 * for each.
 */
final class StructureFile implements Closeable {
  /** What is kept under an id. */
  record Saved(RecordStructure structure, Map<String, Object> properties) {}

  private final Long2LongOpenHashMap positions = new Long2LongOpenHashMap();
  private final DataOutputStream out;
  private final RandomAccessFile in;
  private long length;

  StructureFile(Path file) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    in = new RandomAccessFile(file.toFile(), "r");
  }

  @Nullable Saved find(String id) throws IOException {
    for (long key = RecordIds.hashOf(id); positions.containsKey(key); key++) {
      DataInput saved = read(positions.get(key));
      if (BinaryText.readText(saved).equals(id)) {
        return new Saved(readStructure(saved), readProperties(saved));
      }
    }
    return null;
  }

  /** Adds an id, or replaces what it has. */
  void put(String id, Saved saved) throws IOException {
    long key = RecordIds.hashOf(id);
    while (positions.containsKey(key)
        && !BinaryText.readText(read(positions.get(key))).equals(id)) {
      key++;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutput record = new DataOutputStream(bytes);
    BinaryText.writeText(record, id);
    writeStructure(record, saved.structure);
    record.writeInt(saved.properties.size());
    for (Map.Entry<String, Object> property : saved.properties.entrySet()) {
      BinaryText.writeText(record, property.getKey());
      BinaryValues.write(record, property.getValue());
    }
    out.writeInt(bytes.size());
    bytes.writeTo(out);
    positions.put(key, length);
    length += Integer.BYTES + bytes.size();
  }

  @Override
  public void close() throws IOException {
    try (in) {
      out.close();
    }
  }

  private static Map<String, Object> readProperties(DataInput in) throws IOException {
    Map<String, Object> properties = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      properties.put(BinaryText.readText(in), Objects.requireNonNull(BinaryValues.read(in)));
    }
    return properties;
  }

  private DataInput read(long position) throws IOException {
    out.flush();
    in.seek(position);
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  private static void writeStructure(DataOutput out, RecordStructure structure) throws IOException {
    out.writeBoolean(structure instanceof RecordStructure.OfMolecule);
    if (structure instanceof RecordStructure.OfMolecule molecule) {
      BinaryText.writeText(out, molecule.smiles());
      return;
    }
    PlainGraph graph = ((RecordStructure.OfGraph) structure).graph();
    out.writeInt(graph.vertices().size());
    for (String vertex : graph.vertices()) {
      BinaryText.writeText(out, vertex);
    }
    out.writeInt(graph.edges().size());
    for (PlainGraph.Edge edge : graph.edges()) {
      out.writeInt(edge.from());
      out.writeInt(edge.to());
      BinaryText.writeText(out, edge.label());
    }
  }

  private static RecordStructure readStructure(DataInput in) throws IOException {
    if (in.readBoolean()) {
      return new RecordStructure.OfMolecule(BinaryText.readText(in));
    }
    List<String> vertices = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      vertices.add(BinaryText.readText(in));
    }
    List<PlainGraph.Edge> edges = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      edges.add(new PlainGraph.Edge(in.readInt(), in.readInt(), BinaryText.readText(in)));
    }
    return new RecordStructure.OfGraph(new PlainGraph(vertices, edges));
  }
}
