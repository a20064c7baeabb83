package org.struclus.report;

import static org.struclus.hierarchy.CoreTree.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.struclus.hierarchy.CoreTree;
import org.struclus.report.MapTile.Kind;

/**
 * Cuts a tree of cores into the tiles of its map. The largest cores get one each, and every
 * molecule lies in exactly one tile that has no others inside.
 */
public final class MapTiling {
  // On a laptop's screen, a tile of this share still has room for a drawing.
  private static final double READABLE_SHARE = 0.012;
  private static final int MOST_SIDE_BY_SIDE = 40;
  private static final int FEWEST_GATHERED = 3;

  private final List<MapTile> tiles = new ArrayList<>();
  private final Map<Integer, List<Integer>> children = new HashMap<>();
  private final BitSet held = new BitSet();
  // These three begin with the top, so a core's entry is at its id plus one.
  private final int[] sizes;
  private final int[] tileOfCore;
  private final int[] tileOfMolecules;

  /**
   * Cuts the tree.
   *
   * @param places the deepest core of each molecule
   * @param mostCores how many cores get a tile
   */
  MapTiling(CoreTree tree, int[] places, int mostCores) {
    sizes = new int[tree.coreCount() + 1];
    Arrays.stream(places).forEach(core -> sizes[core + 1]++);
    for (int core = tree.coreCount() - 1; core >= 0; core--) {
      sizes[tree.parent(core) + 1] += size(core);
    }
    // A parent is at least as large as its child and has the lower id, so it is never left out.
    List<Integer> largestFirst =
        IntStream.range(0, tree.coreCount())
            .filter(core -> size(core) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(core -> -size(core)))
            .toList();
    largestFirst.stream().limit(mostCores).forEach(held::set);
    for (int core : largestFirst) {
      children.computeIfAbsent(tree.parent(core), parent -> new ArrayList<>()).add(core);
    }
    tileOfCore = new int[sizes.length];
    tileOfMolecules = new int[sizes.length];
    addCore(NONE, -1);
  }

  /** Returns the tiles by their numbers. The first is the whole map. */
  public List<MapTile> tiles() {
    return tiles;
  }

  /** Returns a core's own tile, or else the innermost that it lies in. */
  public int tileOfCore(int core) {
    return tileOfCore[core + 1];
  }

  /** Returns the innermost tile of the molecules that hang directly at a core, or at none. */
  public int tileOfMolecules(int core) {
    return tileOfMolecules[core + 1];
  }

  /** Returns how many cores have a tile. */
  public int heldCores() {
    return held.cardinality();
  }

  /** Returns how many cores have any molecule. */
  public int allCores() {
    return children.values().stream().mapToInt(List::size).sum();
  }

  private void addCore(int core, int parent) {
    List<Integer> below = childrenOf(core);
    int tile = open(core == NONE ? Kind.ALL : Kind.CORE, core, parent, size(core), below.size());
    tileOfCore[core + 1] = tile;
    tileOfMolecules[core + 1] = tile;
    if (core != NONE && below.stream().noneMatch(held::get)) {
      hide(below, tile);
      return;
    }
    addSiblings(below, core, tile);
    int own = size(core) - total(below);
    if (own > 0) {
      tileOfMolecules[core + 1] = open(Kind.OWN, core, tile, own, 0);
    }
    close(tile);
  }

  private void addSiblings(List<Integer> siblings, int core, int parent) {
    int onPage = (int) siblings.stream().filter(held::get).count();
    int readable = readable(siblings.subList(0, onPage), tiles.get(parent).size());
    int shown = onPage - readable < FEWEST_GATHERED ? onPage : readable;
    siblings.subList(0, shown).forEach(sibling -> addCore(sibling, parent));
    List<Integer> rest = siblings.subList(shown, siblings.size());
    if (shown < onPage) {
      int tile = open(Kind.SMALLER, core, parent, total(rest), rest.size());
      addSiblings(rest, core, tile);
      close(tile);
    } else if (!rest.isEmpty()) {
      hide(rest, open(Kind.OMITTED, core, parent, total(rest), rest.size()));
    }
  }

  // Where even the largest is small, those like it are shown, or opening would lead nowhere.
  private int readable(List<Integer> siblings, int whole) {
    return (int)
        siblings.stream()
            .limit(MOST_SIDE_BY_SIDE)
            .filter(it -> size(it) >= Math.min(READABLE_SHARE * whole, size(siblings.get(0)) / 2.0))
            .count();
  }

  private void hide(List<Integer> cores, int tile) {
    for (int core : cores) {
      tileOfCore[core + 1] = tile;
      tileOfMolecules[core + 1] = tile;
      hide(childrenOf(core), tile);
    }
  }

  private int open(Kind kind, int core, int parent, int size, int cores) {
    tiles.add(new MapTile(kind, core, parent, tiles.size() + 1, size, cores));
    return tiles.size() - 1;
  }

  private void close(int tile) {
    MapTile it = tiles.get(tile);
    tiles.set(
        tile, new MapTile(it.kind(), it.core(), it.parent(), tiles.size(), it.size(), it.cores()));
  }

  private List<Integer> childrenOf(int core) {
    return children.getOrDefault(core, List.of());
  }

  private int total(List<Integer> cores) {
    return cores.stream().mapToInt(this::size).sum();
  }

  private int size(int core) {
    return sizes[core + 1];
  }
}
