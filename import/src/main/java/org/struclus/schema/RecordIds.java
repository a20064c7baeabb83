package org.struclus.schema;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import org.struclus.chemistry.Molecule;
import org.struclus.files.PlainGraph;
import org.struclus.graph.Hashing;

/** The ids and property names under which records are stored, whichever way they are loaded. */
public final class RecordIds {
  /** The most characters of an id. */
  public static final int MAX_ID_LENGTH = 1_000;

  /** Shorter ids come first, so that numeric ones are in their numeric order. */
  public static final Comparator<String> ID_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final char SUFFIX = '#';
  private static final int COUNTED_SUFFIXES = 9;

  private RecordIds() {}

  /**
   * Returns the id to try at an attempt, counted from 1.
   *
   * <p>An id that is taken by another structure gets the suffix {@code #2}, then {@code #3} and so
   * on. Past a few, the suffix is a hash of the structure: otherwise a file that calls every
   * molecule "unknown" would compare each with all before it.
   */
  public static String candidateId(String id, int attempt, LongSupplier roughHash) {
    if (attempt <= COUNTED_SUFFIXES) {
      return attempt == 1 ? id : id + SUFFIX + attempt;
    }
    return id + SUFFIX + "%08x".formatted((int) roughHash.getAsLong() + attempt);
  }

  /** Returns what an id shares with every id that it can come to compete with. */
  public static String family(String id) {
    int suffix = id.indexOf(SUFFIX, 1);
    return suffix < 0 ? id : id.substring(0, suffix);
  }

  /** Returns a cheap hash that does not depend on how the molecule is spelled. */
  public static long roughHash(Molecule molecule) {
    List<Molecule.Atom> atoms = molecule.atoms();
    long hash = atoms.size();
    for (Molecule.Bond bond : molecule.bonds()) {
      hash += Hashing.mix(0, atomHash(atoms.get(bond.from())) + atomHash(atoms.get(bond.to())));
    }
    return hash;
  }

  /** Returns a cheap hash that does not depend on how the graph is numbered. */
  public static long roughHash(PlainGraph graph) {
    List<String> vertices = graph.vertices();
    long hash = vertices.size();
    for (PlainGraph.Edge edge : graph.edges()) {
      long ends = (long) vertices.get(edge.from()).hashCode() + vertices.get(edge.to()).hashCode();
      hash += Hashing.mix(edge.label().hashCode(), ends);
    }
    return hash;
  }

  /** Returns a record's fields, with a prefix on those that are named like one of our keys. */
  public static Map<String, Object> asProperties(Map<String, Object> fields, Set<String> ourKeys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    fields.forEach(
        (field, value) -> {
          String key = field;
          if (ourKeys.contains(key)) {
            do {
              key = "source_" + key;
            } while (fields.containsKey(key));
          }
          properties.put(key, value);
        });
    return properties;
  }

  private static long atomHash(Molecule.Atom atom) {
    return Hashing.mix(atom.atomicNumber(), atom.hydrogens());
  }
}
