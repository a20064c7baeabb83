package org.struclus.schema;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** So many structures can share an id before their suffix is a hash. */
  public static final int COUNTED_SUFFIXES = 9;

  private static final char SUFFIX = '#';
  private static final Pattern OUR_SUFFIX = Pattern.compile("[2-9]|[0-9a-f]{8}");

  private RecordIds() {}

  /** Returns the id of the first, second or later structure with this id: itself, then id#2. */
  public static String counted(String id, int number) {
    return number == 1 ? id : id + SUFFIX + number;
  }

  /** Returns the id with the low half of a hash as its suffix. */
  public static String hashed(String id, long hash) {
    return id + SUFFIX + HexFormat.of().toHexDigits((int) hash);
  }

  /**
   * Returns what an id shares with every id that it can come to compete with. Only a suffix that an
   * import could have given is cut off, so that lot#100 and lot#101 can go to different workers.
   */
  public static String family(String id) {
    Matcher suffix = OUR_SUFFIX.matcher(id);
    int end = id.length();
    for (int sign = id.lastIndexOf(SUFFIX);
        sign > 0 && suffix.region(sign + 1, end).matches();
        sign = id.lastIndexOf(SUFFIX, sign - 1)) {
      end = sign;
    }
    return id.substring(0, end);
  }

  /** Returns a hash of an id that is long enough to stand for it. */
  public static long hashOf(String id) {
    long hash = id.length();
    for (int i = 0; i < id.length(); i++) {
      hash = Hashing.mix(hash, id.charAt(i));
    }
    return hash;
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
              key = StoredNames.SOURCE_PREFIX + key;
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
