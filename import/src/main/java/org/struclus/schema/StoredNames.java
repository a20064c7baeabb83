package org.struclus.schema;

import java.util.Map;

/**
 * The names under which molecules and plain graphs are stored, by the plugin and by bulk files
 * alike.
 */
public final class StoredNames {
  // Labels.
  public static final String MOLECULE = "Molecule";
  public static final String ATOM = "Atom";
  public static final String GRAPH = "Graph";
  public static final String VERTEX = "Vertex";

  // Relationship types.
  public static final String HAS_ATOM = "HAS_ATOM";
  public static final String BOND = "BOND";
  public static final String HAS_VERTEX = "HAS_VERTEX";
  public static final String EDGE = "EDGE";

  // Property keys.
  public static final String DATASET = "dataset";
  public static final String ID = "id";
  public static final String NAME = "name";
  public static final String SMILES = "smiles";
  public static final String ELEMENT = "element";
  public static final String CHARGE = "charge";
  public static final String HYDROGENS = "hydrogens";
  public static final String AROMATIC = "aromatic";
  public static final String ORDER = "order";
  public static final String LABEL = "label";
  public static final String CHECKSUM = "checksum";

  /** Before the name of a field that is called like a property of ours. */
  public static final String SOURCE_PREFIX = "source_";

  /** The extra label by which Browser colours an atom, for the symbols of common elements. */
  public static final Map<String, String> ELEMENT_LABELS =
      Map.ofEntries(
          Map.entry("H", "Hydrogen"),
          Map.entry("B", "Boron"),
          Map.entry("C", "Carbon"),
          Map.entry("N", "Nitrogen"),
          Map.entry("O", "Oxygen"),
          Map.entry("F", "Fluorine"),
          Map.entry("P", "Phosphorus"),
          Map.entry("S", "Sulfur"),
          Map.entry("Cl", "Chlorine"),
          Map.entry("Br", "Bromine"),
          Map.entry("I", "Iodine"));

  private StoredNames() {}
}
