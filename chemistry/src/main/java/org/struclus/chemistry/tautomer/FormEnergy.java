package org.struclus.chemistry.tautomer;

import static org.struclus.chemistry.tautomer.MobileAtoms.SATURATED;

import java.util.Arrays;
import org.openscience.cdk.interfaces.IAtom;
import org.struclus.chemistry.tautomer.MobileAtoms.Site;

/**
 * Ranks the forms of one system as a chemist would: the lowest is the one to draw.
 *
 * <p>The unit is roughly a tenth of a kcal/mol, but the terms stand for conventions and not for
 * measurements. Each looks at most three bonds far, so that analogues settle on the same form. A
 * hydrogen on carbon costs nothing. Changing a term needs a new format version.
 */
final class FormEnergy {
  private static final int OH = 110;
  private static final int SH = 100;
  private static final int NH = 40;
  private static final int N_HYDROXY = 90;
  private static final int N_OXIDE = 60;
  private static final int CATION = 200;
  private static final int OTHER_CATION = 300;

  private static final int ESTER = -40;
  private static final int THIOESTER = -30;
  // On top of an ester's gain, for a nitrogen that keeps its lone pair.
  private static final int AMIDE = -60;
  private static final int ENAMINONE = -70;
  // The enol of a five-membered lactone or lactam, as in ascorbic acid, or of a sydnone.
  private static final int ACIDIC_ENOL = -130;
  private static final int CONJUGATION = -2;
  private static final int DIKETONE = 15;
  // Keeps the double bond of a benzylidene lactam out of its ring.
  private static final int CINNAMOYL = -40;

  private static final int AZO = 110;
  private static final int NITROSO = 200;
  private static final int IMINE_ON_AROMATIC = 50;
  // Which nitrogen of an amidine has the double bond: that of an oxime or cyanamide, in a ring, or
  // at the end.
  private static final int BESIDE_NITRILE = 20;
  private static final int BESIDE_LONE_PAIR = 30;
  private static final int IN_RING = -15;
  private static final int AT_END = -10;
  // Gives 1H-indazole, 1H-tetrazole and 9H-purine.
  private static final int BESIDE_CARBON = -1;

  private final MobileAtoms atoms;
  private final int[] system;
  private final RingStability rings;

  FormEnergy(MobileAtoms atoms, int[] system, RingStability rings) {
    this.atoms = atoms;
    this.system = system;
    this.rings = rings;
  }

  int of(int[] form) {
    int energy = -rings.weigh(form);
    for (int v : system) {
      if (form[v] == SATURATED) {
        energy += saturated(v, form);
      } else {
        energy += atoms.elements[v] == IAtom.C ? carbon(v, form) : unsaturatedHetero(v, form);
      }
    }
    return energy;
  }

  private int saturated(int v, int[] form) {
    return switch (atoms.sites[v]) {
      case OXIDE -> N_HYDROXY;
      case HETERO ->
          switch (atoms.elements[v]) {
            case IAtom.N -> amine(v, form);
            case IAtom.O -> hydroxyl(v, form);
            default -> SH;
          };
      default -> 0;
    };
  }

  private int hydroxyl(int v, int[] form) {
    int carbon = atoms.neighbours[v][0];
    boolean aromatic = rings.isAromatic(carbon);
    for (int[] ring : rings.rings()) {
      if (ring.length == 5
          && (aromatic ? isMesoionic(ring, carbon, form) : isTetronic(ring, carbon, form))) {
        return OH + ACIDIC_ENOL;
      }
    }
    return OH;
  }

  private boolean isMesoionic(int[] ring, int carbon, int[] form) {
    boolean holds = false;
    boolean cation = false;
    for (int v : ring) {
      holds |= v == carbon;
      cation |= atoms.sites[v] == Site.ONIUM && form[v] != SATURATED;
    }
    return holds && cation;
  }

  private int besideFusion(int fusion) {
    int energy = BESIDE_CARBON;
    for (int w : atoms.ringNeighbours[fusion]) {
      energy += atoms.elements[w] == IAtom.N ? BESIDE_CARBON : 0;
    }
    return energy;
  }

  private boolean isTetronic(int[] ring, int carbon, int[] form) {
    int ends = 0;
    boolean lactone = false;
    for (int v : ring) {
      ends += v == carbon || v == form[carbon] ? 1 : 0;
      for (int w : atoms.ringNeighbours[v]) {
        lactone |= isCarbonyl(v, form) && atoms.elements[w] != IAtom.C;
      }
    }
    return ends == 2 && lactone && isPushPull(carbon, form);
  }

  private int amine(int v, int[] form) {
    int energy = NH;
    boolean pushes = false;
    boolean onAromatic = false;
    int besideLonePairs = 0;
    for (int w : atoms.neighbours[v]) {
      int element = atoms.elements[w];
      if (element == IAtom.C) {
        onAromatic |= rings.isAromatic(w);
        pushes |= !rings.isAromatic(w) && isPushPull(w, form) && !isOximeCarbon(w);
        if (rings.isAromatic(v)) {
          energy += atoms.ringNeighbours[w].length > 2 ? besideFusion(w) : BESIDE_CARBON;
        }
        energy += atoms.rigid[w] ? BESIDE_NITRILE : 0;
      } else if (atoms.rigid[w] && element != IAtom.N) {
        energy += AMIDE;
      } else if (form[w] == SATURATED && (element == IAtom.N || element == IAtom.O)) {
        besideLonePairs += atoms.isRingBond(v, w) ? 0 : BESIDE_LONE_PAIR;
      }
    }
    return energy + (pushes ? ENAMINONE : 0) + (onAromatic ? 0 : besideLonePairs);
  }

  // An oxime or amidoxime keeps its C=N bond, and is never drawn as an enamine.
  private boolean isOximeCarbon(int carbon) {
    for (int n : atoms.neighbours[carbon]) {
      for (int o : atoms.neighbours[n]) {
        if (atoms.elements[n] == IAtom.N
            && atoms.sites[n] == Site.HETERO
            && atoms.elements[o] == IAtom.O
            && !atoms.isRingBond(n, o)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells a carbon whose C=C bond has a carbonyl, nitrile, nitro or sulfonyl group at its end. */
  private boolean isPushPull(int carbon, int[] form) {
    if (form[carbon] == SATURATED
        || atoms.elements[form[carbon]] != IAtom.C
        || !atoms.isSettled(carbon, form)) {
      return false;
    }
    for (int w : atoms.neighbours[form[carbon]]) {
      if (isCarbonyl(w, form) || atoms.rigid[w] || atoms.sites[w] == Site.NITRO) {
        return true;
      }
    }
    return false;
  }

  private int carbon(int v, int[] form) {
    int energy = 0;
    boolean carbonyl = isCarbonyl(v, form);
    for (int w : atoms.neighbours[v]) {
      int element = atoms.elements[w];
      if (element == IAtom.C) {
        boolean flat = form[w] != SATURATED || atoms.rigid[w];
        energy += flat ? CONJUGATION : 0;
        energy += isBenzylidene(v, w, form) ? CINNAMOYL : 0;
        energy += carbonyl && isCarbonyl(w, form) ? DIKETONE : 0;
      } else if (carbonyl && element == IAtom.N) {
        energy += form[w] == SATURATED ? ESTER + AMIDE : ESTER;
      } else if (carbonyl && w != form[v] && atoms.elements[form[v]] == IAtom.O) {
        energy += element == IAtom.O ? ESTER : THIOESTER;
      }
    }
    return energy;
  }

  private boolean isBenzylidene(int v, int aryl, int[] form) {
    return atoms.neighbours[v].length == 2
        && !atoms.inRing(v)
        && aryl != form[v]
        && atoms.inRing(form[v])
        && rings.isAromatic(aryl)
        && isPushPull(v, form);
  }

  private int unsaturatedHetero(int v, int[] form) {
    Site site = atoms.sites[v];
    if (site != Site.HETERO) {
      int cation =
          (atoms.elements[v] == IAtom.N ? CATION : OTHER_CATION) + (atoms.inRing(v) ? IN_RING : 0);
      return site == Site.ONIUM ? cation : site == Site.OXIDE ? N_OXIDE : 0;
    }
    if (atoms.elements[v] != IAtom.N || rings.isAromatic(v)) {
      return 0;
    }
    int energy = atoms.inRing(v) ? IN_RING : atoms.isTerminal(v) ? AT_END : 0;
    int partner = form[v];
    if (!atoms.isSettled(v, form)) {
      return energy;
    }
    return energy
        + switch (atoms.elements[partner]) {
          case IAtom.C -> rings.isAromatic(partner) ? IMINE_ON_AROMATIC : 0;
          case IAtom.N -> isTriazene(v) || isTriazene(partner) ? 0 : AZO / 2;
          default -> NITROSO;
        };
  }

  private boolean isTriazene(int middle) {
    return Arrays.stream(atoms.neighbours[middle]).filter(w -> atoms.elements[w] == IAtom.N).count()
        > 1;
  }

  private boolean isCarbonyl(int v, int[] form) {
    return atoms.elements[v] == IAtom.C
        && form[v] != SATURATED
        && atoms.elements[form[v]] != IAtom.C
        && atoms.elements[form[v]] != IAtom.N
        && atoms.sites[form[v]] == Site.HETERO;
  }
}
