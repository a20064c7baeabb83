package org.struclus.chemistry.read;

import static org.struclus.chemistry.cdk.CdkMolecules.charge;
import static org.struclus.chemistry.cdk.CdkMolecules.element;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.cdk.AromaticRings;
import org.struclus.chemistry.cdk.CdkMolecules;
import org.struclus.chemistry.cdk.Kekule;

/**
 * Gives hydrogens and a Kekulé form to one system of bonds of type 4, which does not say which of
 * its nitrogens have a hydrogen.
 *
 * <p>Sets of atoms are tried, the smallest and likeliest first. The first set wins that leaves the
 * rings aromatic, as the file says they are. Failing that, the first wins that leaves no atom
 * saturated, as a hydrogen on an imidazolium's cation would, or a radical. The former rule took the
 * earliest atoms that allow any Kekulé form. The search is bounded.
 */
final class RingHydrogens {
  private static final int MAX_TRIES = 500;
  // The usual tautomers: a lactam's NH, 7-azaindole's in the small ring, and 1H-indazole. Atoms
  // that tie, as in an imidazole, keep the file's order.
  private static final Comparator<IAtom> LIKELIEST_FIRST =
      Comparator.<IAtom>comparingInt(atom -> -neighbours(atom, RingHydrogens::hasDoubleBond))
          .thenComparing(atom -> Cycles.smallRingSize(atom, 5) == 0)
          .thenComparingInt(atom -> -neighbours(atom, RingHydrogens::joinsRings));

  /** From worst to best. */
  private enum Fit {
    NONE,
    KEKULE_FORM,
    UNSATURATED,
    AROMATIC
  }

  private final IAtomContainer container;
  private final BitSet system;
  private final boolean formerRule;
  private final List<IAtom> atoms;
  private final Set<IBond> bonds = new LinkedHashSet<>();
  private final List<IAtom> donors = new ArrayList<>();
  private final List<IAtom> chosen = new ArrayList<>();
  private List<IAtom> best = List.of();
  private Fit bestFit = Fit.NONE;
  private int tries;

  RingHydrogens(IAtomContainer container, BitSet system, boolean formerRule) {
    this.container = container;
    this.system = system;
    this.formerRule = formerRule;
    this.atoms = system.stream().mapToObj(container::getAtom).toList();
    atoms.forEach(atom -> atom.bonds().forEach(bonds::add));
  }

  /** Returns whether the former rule may have chosen other atoms. */
  boolean place(Set<IAtom> withHydrogen) {
    // So far each atom has the hydrogens of single bonds: one too many if it takes a double bond.
    for (IAtom atom : atoms) {
      if (atom.getImplicitHydrogenCount() > 0 && !withHydrogen.contains(atom)) {
        addHydrogens(atom, -1);
        if (element(atom) != IAtom.C || charge(atom) != 0) {
          donors.add(atom);
        }
      }
    }
    if (!formerRule) {
      donors.sort(LIKELIEST_FIRST);
    }
    for (int count = 0; count <= donors.size() && tries < MAX_TRIES; count++) {
      if (tryWith(count, 0)) {
        return count > 0;
      }
    }
    if (bestFit != Fit.NONE) {
      best.forEach(atom -> addHydrogens(atom, 1));
      Kekule.assign(container, system);
    }
    return true;
  }

  private boolean tryWith(int hydrogens, int from) {
    if (hydrogens == 0) {
      tries++;
      return tryChosen();
    }
    for (int i = from; i <= donors.size() - hydrogens && tries < MAX_TRIES; i++) {
      addHydrogens(donors.get(i), 1);
      chosen.add(donors.get(i));
      if (tryWith(hydrogens - 1, i + 1)) {
        return true;
      }
      chosen.remove(chosen.size() - 1);
      addHydrogens(donors.get(i), -1);
    }
    return false;
  }

  /** Leaves the Kekulé form in place if the search can end. */
  private boolean tryChosen() {
    List<IBond> open = bonds.stream().filter(Kekule::isOpen).toList();
    boolean saturates = chosen.stream().anyMatch(RingHydrogens::isSaturated);
    if ((saturates && bestFit != Fit.NONE) || !Kekule.assign(container, system)) {
      return false;
    } else if (formerRule || donors.isEmpty()) {
      return true;
    }
    Fit fit =
        saturates || leavesRadical()
            ? Fit.KEKULE_FORM
            : isAromatic() ? Fit.AROMATIC : Fit.UNSATURATED;
    if (fit.compareTo(bestFit) > 0) {
      bestFit = fit;
      best = List.copyOf(chosen);
    }
    if (fit != Fit.AROMATIC) {
      open.forEach(bond -> bond.setOrder(IBond.Order.UNSET));
    }
    return fit == Fit.AROMATIC;
  }

  // With its hydrogen it has no lone pair or empty orbital for the ring, or is an oxonium ion.
  private static boolean isSaturated(IAtom atom) {
    return atom.getBondCount() + atom.getImplicitHydrogenCount() > 3
        || (charge(atom) > 0 && element(atom) != IAtom.C);
  }

  // CDK finds a Kekulé form in which a charged carbon has neither a hydrogen nor a double bond.
  private boolean leavesRadical() {
    return donors.stream()
        .anyMatch(
            atom -> element(atom) == IAtom.C && !chosen.contains(atom) && !hasDoubleBond(atom));
  }

  private static boolean hasDoubleBond(IAtom atom) {
    return atom.getContainer().getConnectedBondsList(atom).stream()
        .anyMatch(bond -> bond.getOrder() == IBond.Order.DOUBLE);
  }

  private static boolean joinsRings(IAtom atom) {
    return atom.getContainer().getConnectedBondsList(atom).stream().filter(Kekule::isOpen).count()
        > 2;
  }

  private static int neighbours(IAtom atom, Predicate<IAtom> kind) {
    return (int) atom.getContainer().getConnectedAtomsList(atom).stream().filter(kind).count();
  }

  // On a copy of the system and its neighbours, because other systems have no Kekulé form yet.
  private boolean isAromatic() {
    IAtomContainer copy = CdkMolecules.empty();
    Map<IAtom, IAtom> twins = new HashMap<>();
    for (IBond bond : bonds) {
      if (CdkMolecules.order(bond) > 0) {
        copy.newBond(
            twins.computeIfAbsent(bond.getBegin(), atom -> twin(atom, copy)),
            twins.computeIfAbsent(bond.getEnd(), atom -> twin(atom, copy)),
            bond.getOrder());
      }
    }
    AromaticRings.perceive(copy);
    return atoms.stream().map(twins::get).allMatch(twin -> twin.isAromatic() || !twin.isInRing());
  }

  private static IAtom twin(IAtom atom, IAtomContainer copy) {
    IAtom twin = copy.newAtom(element(atom), atom.getImplicitHydrogenCount());
    twin.setFormalCharge(charge(atom));
    return twin;
  }

  private static void addHydrogens(IAtom atom, int count) {
    atom.setImplicitHydrogenCount(atom.getImplicitHydrogenCount() + count);
  }
}
