package org.struclus.rgroups;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.Hashing;

/**
 * Chooses how a core lies in each member, where it is symmetric or occurs twice. Each way is
 * described by its traits, and {@link FewestTraits} picks those that have most in common.
 */
final class Orientation {
  private static final int MOST_MATCHES = 2_048;
  private static final int MOST_OPTIONS = 128;

  // What it costs that the table has a trait at all. The others only break ties.
  private static final double COLUMN = 1_000;
  private static final double GROUP = 1;

  /** Finds a core as {@link org.struclus.match.Matcher#findAll} does. */
  interface CoreSearcher {
    int find(DrawnParent member, int limit, CharArrayList mappings);
  }

  private enum Trait {
    COLUMN,
    GROUP,
    HEAD,
    DRAWING
  }

  private final Series series;
  private final IntUnaryOperator givenPoints;
  private final Long2IntMap traitIds = new Long2IntOpenHashMap();
  private final DoubleArrayList prices = new DoubleArrayList();

  private Orientation(Series series, IntUnaryOperator givenPoints) {
    this.series = series;
    this.givenPoints = givenPoints;
  }

  /**
   * Returns one match for each member that has the core.
   *
   * @param givenPoints how many columns a position has in any case
   */
  static List<CoreMatch> choose(
      Series series, List<DrawnParent> members, CoreSearcher core, IntUnaryOperator givenPoints) {
    Orientation orientation = new Orientation(series, givenPoints);
    List<List<CoreMatch>> options = new ArrayList<>();
    List<List<int[]>> traits = new ArrayList<>();
    CharArrayList mappings = new CharArrayList();
    for (DrawnParent member : members) {
      series.checkCancelled();
      mappings.clear();
      int count = core.find(member, MOST_MATCHES, mappings);
      if (count > 0) {
        List<CoreMatch> matches = new ArrayList<>();
        traits.add(orientation.distinct(member, mappings, mappings.size() / count, matches));
        options.add(matches);
      }
    }
    int[] chosen =
        FewestTraits.choose(traits, orientation.prices.toDoubleArray(), series::checkCancelled);
    List<CoreMatch> matches = new ArrayList<>();
    for (int i = 0; i < chosen.length; i++) {
      matches.add(options.get(i).get(chosen[i]));
    }
    return matches;
  }

  /** Adds the matches that differ in their traits to a list, and returns those traits. */
  private List<int[]> distinct(
      DrawnParent member, CharArrayList mappings, int size, List<CoreMatch> matches) {
    Map<BitSet, List<Substituent>> cuts = new HashMap<>();
    Set<IntArrayList> seen = new HashSet<>();
    List<int[]> traits = new ArrayList<>();
    for (int at = 0; at < mappings.size() && matches.size() < MOST_OPTIONS; at += size) {
      series.checkCancelled();
      int[] atoms = new int[size];
      for (int position = 0; position < size; position++) {
        atoms[position] = mappings.getChar(at + position);
      }
      List<Substituent> groups =
          cuts.computeIfAbsent(
              AtomSets.of(atoms), core -> Substituent.around(member, core, series));
      CoreMatch match = new CoreMatch(member, atoms, groups);
      IntArrayList own = traits(match);
      if (seen.add(own)) {
        matches.add(match);
        traits.add(own.toIntArray());
      }
    }
    return traits;
  }

  private IntArrayList traits(CoreMatch match) {
    IntArrayList traits = new IntArrayList();
    int[] depths = new int[match.atoms.length];
    for (Substituent group : match.substituents) {
      int position = match.positionOf(group.bearer());
      int depth = depths[position]++;
      boolean given = depth < givenPoints.applyAsInt(position);
      traits.add(id(Trait.COLUMN, position, depth, given ? 0 : COLUMN));
      traits.add(id(Trait.GROUP, position, Hashing.mix(group.smiles().hashCode(), depth), GROUP));
      traits.add(id(Trait.HEAD, position, group.head() + depth, 0));
    }
    StereoMolecule drawn = match.member.drawn();
    // So that ties go to the same tautomer, charges and stereo of the core. Only what is rare
    // costs.
    long drawing = 0;
    for (int position = 0; position < depths.length; position++) {
      int atom = match.atoms[position];
      int ligands = drawn.graph().degree(atom) + match.hydrogens(position);
      int sense = match.sense(position);
      drawing = Hashing.mix(drawing, (drawn.graph().label(atom) * 64L + ligands) * 4 + sense);
    }
    traits.add(id(Trait.DRAWING, 0, drawing, 0));
    traits.sort(null);
    return traits;
  }

  private int id(Trait trait, int position, long value, double price) {
    long key = Hashing.mix(Hashing.mix(trait.name().hashCode(), position), value);
    int id = traitIds.getOrDefault(key, prices.size());
    if (id == prices.size()) {
      traitIds.put(key, id);
      prices.add(price);
    }
    return id;
  }
}
