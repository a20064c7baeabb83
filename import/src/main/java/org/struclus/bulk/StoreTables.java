package org.struclus.bulk;

import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.Molecule;
import org.struclus.files.PlainGraph;
import org.struclus.records.ParsedGraph;
import org.struclus.records.ParsedMolecule;
import org.struclus.records.ParsedRecord;
import org.struclus.schema.AtomsChecksum;
import org.struclus.schema.StoredNames;

/** The stored model as neo4j-admin's input. */
final class StoreTables implements Closeable {
  // Anything else may be syntax in a header, as in "IC50 (nM)" or "assay:id".
  private static final Pattern PLAIN_KEY = Pattern.compile("\\w([\\w .-]*\\w)?");
  // Every row pays a comma for each column, and must fit the importer's buffer.
  private static final int MAX_COLUMNS = 256;
  private static final int MAX_CELL_LENGTH = 4_000;

  private record Column(int position, Class<?> type) {}

  private final String dataset;
  private final boolean withAtoms;
  private final CsvTable atoms;
  private final CsvTable bonds;
  private final CsvTable vertices;
  private final CsvTable edges;
  private final CsvTable parts;
  private final CsvTable owners;
  private final DataOutputStream late;
  private final Map<String, Column> columns = new HashMap<>();
  private long nodes;

  StoreTables(Path folder, String dataset, boolean withAtoms) throws IOException {
    this.dataset = dataset;
    this.withAtoms = withAtoms;
    owners = new CsvTable(folder, "owners", ":ID", ":LABEL", StoredNames.DATASET, StoredNames.ID);
    atoms =
        new CsvTable(
            folder,
            "atoms",
            ":ID",
            ":LABEL",
            StoredNames.NAME,
            StoredNames.ELEMENT,
            StoredNames.CHARGE + ":long",
            StoredNames.HYDROGENS + ":long",
            StoredNames.AROMATIC + ":boolean");
    bonds =
        new CsvTable(
            folder,
            "bonds",
            ":START_ID",
            ":END_ID",
            StoredNames.ORDER + ":long",
            StoredNames.AROMATIC + ":boolean");
    vertices = new CsvTable(folder, "vertices", ":ID", StoredNames.LABEL);
    edges = new CsvTable(folder, "edges", ":START_ID", ":END_ID", StoredNames.LABEL);
    parts =
        new CsvTable(
            folder, "parts", ":START_ID", ":END_ID", ":TYPE", StoredNames.CHECKSUM + ":long");
    late = LateProperties.create(folder);
  }

  void add(String id, ParsedRecord record) throws IOException {
    long node = nodes++;
    List<@Nullable Object> row = new ArrayList<>(List.of(node, record.label(), dataset, id));
    for (Map.Entry<String, Object> property : record.properties().entrySet()) {
      Column column = columnFor(property.getKey(), property.getValue());
      if (column == null) {
        LateProperties.write(
            late, new LateProperties.Property(id, property.getKey(), property.getValue()));
      } else {
        while (row.size() <= column.position) {
          row.add(null);
        }
        row.set(column.position, property.getValue());
      }
    }
    owners.add(row.toArray());
    if (record instanceof ParsedGraph plain) {
      addVertices(node, plain.graph());
    } else if (withAtoms) {
      addAtoms(node, ((ParsedMolecule) record).molecule());
    }
  }

  void update(String id, Map<String, @Nullable Object> changes) throws IOException {
    for (Map.Entry<String, @Nullable Object> change : changes.entrySet()) {
      LateProperties.write(
          late, new LateProperties.Property(id, change.getKey(), change.getValue()));
    }
  }

  /** Returns the options of {@code neo4j-admin database import full}. */
  List<String> adminOptions() {
    List<String> options = new ArrayList<>(List.of("--id-type=integer", "--input-encoding=UTF-8"));
    BiConsumer<String, CsvTable> include =
        (option, table) -> {
          if (!table.isEmpty()) {
            options.add(option + table.files());
          }
        };
    include.accept("--nodes=", owners);
    include.accept("--nodes=", atoms);
    include.accept("--nodes=" + StoredNames.VERTEX + "=", vertices);
    include.accept("--relationships=", parts);
    include.accept("--relationships=" + StoredNames.BOND + "=", bonds);
    include.accept("--relationships=" + StoredNames.EDGE + "=", edges);
    // With this, the importer cannot share a file among threads.
    options.add("--multiline-fields=" + all().stream().anyMatch(CsvTable::hasLineBreaks));
    return options;
  }

  @Override
  public void close() throws IOException {
    try (late) {
      for (CsvTable table : all()) {
        table.close();
      }
    }
  }

  private void addAtoms(long owner, Molecule molecule) throws IOException {
    long first = nodes;
    for (Molecule.Atom atom : molecule.atoms()) {
      String element = atom.element();
      String colour = StoredNames.ELEMENT_LABELS.get(element);
      String labels = colour == null ? StoredNames.ATOM : StoredNames.ATOM + ";" + colour;
      atoms.add(nodes, labels, element, element, atom.charge(), atom.hydrogens(), atom.aromatic());
      boolean last = nodes - first == molecule.atoms().size() - 1;
      parts.add(owner, nodes++, StoredNames.HAS_ATOM, last ? AtomsChecksum.of(molecule) : null);
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      bonds.add(first + bond.from(), first + bond.to(), bond.order(), bond.aromatic());
    }
  }

  private void addVertices(long owner, PlainGraph graph) throws IOException {
    long first = nodes;
    for (String label : graph.vertices()) {
      vertices.add(nodes, label);
      parts.add(owner, nodes++, StoredNames.HAS_VERTEX);
    }
    for (PlainGraph.Edge edge : graph.edges()) {
      edges.add(first + edge.from(), first + edge.to(), edge.label());
    }
  }

  private List<CsvTable> all() {
    return List.of(owners, atoms, bonds, vertices, edges, parts);
  }

  /** A column has the type of its first value. */
  private @Nullable Column columnFor(String key, Object value) {
    if (value instanceof String text
        && (text.isEmpty()
            || text.length() > MAX_CELL_LENGTH
            || text.chars().anyMatch(Character::isISOControl))) {
      return null;
    }
    Column column = columns.get(key);
    if (column == null && owners.width() < MAX_COLUMNS && PLAIN_KEY.matcher(key).matches()) {
      String type = value instanceof Long ? "long" : value instanceof Double ? "double" : "string";
      column = new Column(owners.addColumn(key + ":" + type), value.getClass());
      columns.put(key, column);
    }
    return column != null && column.type.isInstance(value) ? column : null;
  }
}
