package org.struclus.report;

/**
 * A piece of the map. Tiles are numbered depth first, so those inside one follow it directly.
 *
 * @param core the core that it shows or belongs to, or {@code CoreTree.NONE} at the top
 * @param parent the tile that it lies in, or -1 for the whole map
 * @param end the number after that of the last tile inside it
 * @param size the molecules in it, at any depth
 * @param cores how many cores lie directly in it, on the page or not
 */
public record MapTile(Kind kind, int core, int parent, int end, int size, int cores) {
  /** What a tile stands for. */
  public enum Kind {
    /** All molecules. */
    ALL,
    CORE,
    /** The molecules that hang directly at a core, or at the top those without one. */
    OWN,
    /** Cores that would be too small to read beside their siblings. */
    SMALLER,
    /** Cores that the page has no room for. */
    OMITTED
  }
}
