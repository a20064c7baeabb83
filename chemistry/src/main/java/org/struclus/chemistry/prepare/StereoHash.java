package org.struclus.chemistry.prepare;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IDoubleBondStereochemistry;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.interfaces.ITetrahedralChirality;
import org.struclus.graph.Hashing;

/**
 * Hashes a molecule's tetrahedral centres and double bonds, whatever the order of its atoms. The
 * values are stored, so they are made here, where no library upgrade can change them.
 *
 * <p>Colour refinement ranks each centre's neighbours, and the centre's sense under that ranking
 * joins its colour. Two things leave a sense open: neighbours that tie, as the ring atoms do in
 * cis-1,4-dimethylcyclohexane, and a racemic group, which stands for its mirror image too. Then
 * each choice is tried, and the sum over all of them depends on none.
 */
final class StereoHash {
  // Trials times the square of the atoms. Past it, isomers that need trials share a hash.
  private static final long MAX_WORK = 50_000_000;
  // In place of an atom: a counted hydrogen or a lone pair.
  private static final int IMPLICIT = -1;
  private static final int ABSOLUTE = 0;

  /**
   * A stereocentre or a double bond.
   *
   * @param sides the four neighbours of a centre, or the two at each end of a bond
   * @param sense 1 or -1. Swapping two neighbours of a side reverses it
   */
  private record Site(List<Integer> atoms, List<int[]> sides, int sense, int group) {}

  private final IAtomContainer container;
  private final List<Site> sites = new ArrayList<>();

  private StereoHash(IAtomContainer container) {
    this.container = container;
    for (IStereoElement<?, ?> element : container.stereoElements()) {
      if (element instanceof ITetrahedralChirality centre) {
        sites.add(site(centre));
      } else if (element instanceof IDoubleBondStereochemistry bond) {
        sites.add(site(bond));
      }
    }
  }

  /** Takes a first colour for each atom, and returns 0 if the molecule has no stereo. */
  static long of(IAtomContainer container, long[] colours) {
    StereoHash stereo = new StereoHash(container);
    return stereo.sites.isEmpty() ? 0 : stereo.hash(colours);
  }

  private long hash(long[] first) {
    long[] colours = refine(first, ABSOLUTE, 1);
    int[] tied =
        sites.stream()
            .flatMap(site -> site.sides.stream())
            .filter(side -> sign(side, colours) == 0)
            .flatMapToInt(Arrays::stream)
            .filter(atom -> atom != IMPLICIT)
            .distinct()
            .toArray();
    int[] groups =
        sites.stream().mapToInt(Site::group).filter(it -> it != ABSOLUTE).distinct().toArray();
    long hash = sum(colours);
    if ((tied.length + 2L * groups.length) * colours.length * colours.length <= MAX_WORK) {
      for (int atom : tied) {
        long[] singled = colours.clone();
        singled[atom] = Hashing.mix(singled[atom], 1);
        hash += sum(refine(singled, ABSOLUTE, 1));
      }
      for (int group : groups) {
        hash += sum(refine(colours, group, 1)) + sum(refine(colours, group, -1));
      }
    }
    return hash;
  }

  /** Refines until no colour splits. Only the senses of one group count, times {@code mirror}. */
  private long[] refine(long[] first, int group, int mirror) {
    long[] colours = first;
    for (int before = 0, count = count(colours); count > before; count = count(colours)) {
      before = count;
      long[] next = Arrays.stream(colours).map(Hashing::mix).toArray();
      for (IBond bond : container.bonds()) {
        int from = bond.getBegin().getIndex();
        int to = bond.getEnd().getIndex();
        next[from] += Hashing.mix(1 + Components.label(bond), colours[to]);
        next[to] += Hashing.mix(1 + Components.label(bond), colours[from]);
      }
      for (Site site : sites) {
        int sense = site.group == group ? mirror * site.sense : 0;
        for (int[] side : site.sides) {
          sense *= sign(side, colours);
        }
        for (int atom : site.atoms) {
          next[atom] += Hashing.mix(colours[atom], sense + 2);
        }
      }
      colours = next;
    }
    return colours;
  }

  /** Returns the sign of the permutation that sorts the atoms by colour, or 0 if two tie. */
  private static int sign(int[] side, long[] colours) {
    int sign = 1;
    for (int i = 0; i < side.length; i++) {
      for (int j = 0; j < i; j++) {
        sign *= Integer.signum(Long.compare(colour(side[i], colours), colour(side[j], colours)));
      }
    }
    return sign;
  }

  private static long colour(int atom, long[] colours) {
    return atom == IMPLICIT ? Long.MIN_VALUE : colours[atom];
  }

  private static int count(long[] colours) {
    return new LongOpenHashSet(colours).size();
  }

  private static long sum(long[] colours) {
    return Hashing.mix(Arrays.stream(colours).map(Hashing::mix).sum());
  }

  private Site site(ITetrahedralChirality centre) {
    int focus = container.indexOf(centre.getChiralAtom());
    int[] neighbours =
        Arrays.stream(centre.getLigands())
            .mapToInt(container::indexOf)
            .map(atom -> atom == focus ? IMPLICIT : atom)
            .toArray();
    int sense = centre.getStereo() == ITetrahedralChirality.Stereo.CLOCKWISE ? 1 : -1;
    return new Site(List.of(focus), List.of(neighbours), sense, centre.getGroupInfo());
  }

  private Site site(IDoubleBondStereochemistry stereo) {
    IBond bond = stereo.getStereoBond();
    int sense = stereo.getStereo() == IDoubleBondStereochemistry.Conformation.TOGETHER ? 1 : -1;
    return new Site(
        List.of(container.indexOf(bond.getBegin()), container.indexOf(bond.getEnd())),
        List.of(
            side(bond.getBegin(), bond.getEnd(), stereo.getBonds()),
            side(bond.getEnd(), bond.getBegin(), stereo.getBonds())),
        sense,
        ABSOLUTE);
  }

  /** Returns the neighbour that the configuration refers to, and then the other. */
  private int[] side(IAtom end, IAtom opposite, IBond[] references) {
    IAtom named = references[references[0].contains(end) ? 0 : 1].getOther(end);
    int[] others =
        container.getConnectedAtomsList(end).stream()
            .filter(atom -> !atom.equals(opposite) && !atom.equals(named))
            .mapToInt(container::indexOf)
            .toArray();
    // With a third neighbour, as on phosphorus, cis and trans mean nothing.
    if (named == null || others.length > 1) {
      return new int[] {IMPLICIT, IMPLICIT};
    }
    return new int[] {container.indexOf(named), others.length == 0 ? IMPLICIT : others[0]};
  }
}
