package org.struclus.staging;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Cluster;
import org.struclus.cluster.ClusterSummary;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.staging.Staging.Group;
import org.struclus.staging.Staging.Member;

/**
 * The data of a staged part. Any user who may write can make one, so reading trusts no count and
 * builds no object but through its checks. What is damaged is an IllegalArgumentException.
 */
public final class StagedPartCodec {
  private StagedPartCodec() {}

  private interface Writer<T> {
    void write(T item, DataOutput out) throws IOException;
  }

  private interface Reader<T> {
    T read(DataInput in) throws IOException;
  }

  public static byte[] ofMembers(List<Member> members) {
    return write(members, StagedPartCodec::writeMember);
  }

  public static List<Member> members(byte[] data) {
    return read(
        data,
        in -> new Member(readKey(in), new Assignment(in.readInt(), in.readInt(), in.readDouble())));
  }

  public static byte[] ofGroups(List<Group> groups) {
    return write(groups, StagedPartCodec::writeGroup);
  }

  public static List<Group> groups(byte[] data) {
    return read(data, StagedPartCodec::readGroup);
  }

  private static <T> byte[] write(List<T> items, Writer<T> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      writeList(items, writer, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static <T> List<T> read(byte[] data, Reader<T> reader) {
    try {
      return readList(reader, new DataInputStream(new ByteArrayInputStream(data)));
    } catch (IOException e) {
      throw new IllegalArgumentException("a staged part is cut short or garbled");
    }
  }

  private static <T> void writeList(List<T> items, Writer<T> writer, DataOutput out)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item, out);
    }
  }

  private static <T> List<T> readList(Reader<T> reader, DataInput in) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.read(in));
    }
    return items;
  }

  private static void writeMember(Member member, DataOutput out) throws IOException {
    writeKey(member.key(), out);
    out.writeInt(member.assignment().cluster());
    out.writeInt(member.assignment().representative());
    out.writeDouble(member.assignment().coverage());
  }

  private static void writeKey(Staging.Key key, DataOutput out) throws IOException {
    out.writeUTF(key.dataset());
    out.writeUTF(key.id());
  }

  private static Staging.Key readKey(DataInput in) throws IOException {
    return new Staging.Key(in.readUTF(), in.readUTF());
  }

  private static void writeGroup(Group group, DataOutput out) throws IOException {
    writeList(group.cluster().representatives(), StagedPartCodec::writeGraph, out);
    writeList(
        IntArrayList.wrap(group.cluster().tieBreak()), (value, to) -> to.writeInt(value), out);
    out.writeInt(group.summary().size());
    out.writeDouble(group.summary().coverage());
    for (int rank = 0; rank < group.cluster().representatives().size(); rank++) {
      out.writeDouble(group.summary().support().get(rank));
      out.writeDouble(group.summary().specificity().get(rank));
    }
    writeKey(group.exemplar(), out);
  }

  private static Group readGroup(DataInput in) throws IOException {
    List<LabelledGraph> representatives = readList(StagedPartCodec::readGraph, in);
    int[] tieBreak = new IntArrayList(readList(DataInput::readInt, in)).toIntArray();
    int size = in.readInt();
    double coverage = in.readDouble();
    List<Double> support = new ArrayList<>();
    List<Double> specificity = new ArrayList<>();
    while (support.size() < representatives.size()) {
      support.add(in.readDouble());
      specificity.add(in.readDouble());
    }
    return new Group(
        new Cluster(representatives, tieBreak),
        new ClusterSummary(size, coverage, -1, support, specificity),
        readKey(in));
  }

  // Each vertex is followed by its edges to earlier ones, and -1.
  private static void writeGraph(LabelledGraph graph, DataOutput out) throws IOException {
    out.writeShort(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.writeShort(graph.label(v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        out.writeShort(graph.target(arc));
        out.writeShort(graph.arcLabel(arc));
        out.writeBoolean(graph.hasRingMark(arc));
      }
      out.writeShort(-1);
    }
  }

  private static LabelledGraph readGraph(DataInput in) throws IOException {
    GraphBuilder graph = LabelledGraph.builder();
    for (int left = in.readShort(); left > 0; left--) {
      int v = graph.addVertex(in.readShort());
      for (int target = in.readShort(); target >= 0; target = in.readShort()) {
        graph.addEdge(v, target, in.readShort(), in.readBoolean());
      }
    }
    return graph.build();
  }
}
