package org.struclus.files;

import java.util.List;
import java.util.Map;
import org.struclus.chemistry.Molecule;
import org.struclus.chemistry.Smiles;

/** One record of a file: a molecule, a plain graph, or the reason why it is neither. */
public sealed interface Entry {
  Place place();

  /**
   * Returns a measure of the memory and work that it takes, for sizing batches: about one for each
   * character of SMILES, vertex or edge, and for each hundred characters of other text.
   */
  default long weight() {
    return EntryWeight.of(this);
  }

  /** Returns the same record at another place. */
  Entry at(Place other);

  /**
   * Where a record starts. Both numbers count from 1; headers and comments are no records.
   *
   * @param part the sheet or member that the line is in, in words, or nothing
   */
  record Place(long record, long line, String part) {
    public Place(long record, long line) {
      this(record, line, "");
    }

    /** Returns the line in words, such as "line 5 of 'a.csv'". */
    public String describe() {
      return (part.startsWith("sheet") ? "row " : "line ")
          + line
          + (part.isEmpty() ? "" : " of " + part);
    }
  }

  /**
   * What a reader has to say beside a record.
   *
   * @param remarks for the user, about the file from here on; the record is stored all the same
   * @param written the text of each field that could be read in more than one way
   * @param cells the text under each column in the file's order, with the id and empty ones, if
   *     {@link ReadOptions#keepCells} asks for it
   */
  record Notes(List<String> remarks, Map<String, String> written, Map<String, String> cells) {
    public static final Notes NONE = new Notes(List.of(), Map.of(), Map.of());
  }

  /**
   * A molecule. Its structure is parsed only on demand, so that many threads can share that work.
   *
   * @param fields the record's other values by name: strings, longs and doubles
   */
  record Structure(
      Place place,
      String id,
      String name,
      StructureText notation,
      Map<String, Object> fields,
      Notes notes)
      implements Entry {
    /** A molecule given as SMILES or CXSMILES. */
    public Structure(
        Place place, String id, String name, String smiles, Map<String, Object> fields) {
      this(place, id, name, StructureText.ofSmiles(smiles), fields, Notes.NONE);
    }

    public Structure withFields(Map<String, Object> others, Notes about) {
      return new Structure(place, id, name, notation, others, about);
    }

    @Override
    public Structure at(Place other) {
      return new Structure(other, id, name, notation, fields, notes);
    }

    /** Returns the same molecule with this as its id and its name. */
    public Structure named(String other) {
      return new Structure(place, other, other, notation, fields, notes);
    }

    /** Returns the SMILES to store. For a molblock this parses, and can fail as molecule() does. */
    public String smiles() {
      return notation.smiles();
    }

    /** Parses the structure, or throws a {@link org.struclus.chemistry.StructureException}. */
    public Molecule molecule() {
      return Smiles.parse(smiles());
    }
  }

  /**
   * A graph that is not a molecule.
   *
   * @param fields what the file says about the graph as a whole, such as its {@code class}
   */
  record Graph(Place place, String id, PlainGraph graph, Map<String, Object> fields)
      implements Entry {
    public Graph(Place place, String id, PlainGraph graph) {
      this(place, id, graph, Map.of());
    }

    @Override
    public Graph at(Place other) {
      return new Graph(other, id, graph, fields);
    }
  }

  /** A record that cannot be read. */
  record Problem(Place place, String reason) implements Entry {
    @Override
    public Problem at(Place other) {
      return new Problem(other, reason);
    }
  }
}
