package org.struclus.chemistry.read.formula;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openscience.cdk.graph.GraphUtil;
import org.openscience.cdk.graph.invariant.Canon;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.cdk.CdkMolecules;

/**
 * Decides which way round a label is read.
 *
 * <p>Programs differ in whether they turn a label that stands left of its bond, so OMe and MeO are
 * both read on either side. The drawing decides only where the text cannot: for NC, and for a label
 * between two bonds, such as CONH.
 */
public final class LabelReading {
  private static final int QUOTED_LENGTH = 60;
  // In the drawing's units, of which a bond has about one.
  private static final double SIDEWAYS = 0.05;
  private static final Set<String> ISOMER_IF_TURNED = Set.of("NCO", "OCN", "NCS", "SCN");
  private static final Pattern MARKUP = Pattern.compile("\\\\[sSn]|</?su[bp]>|[\\^_{}=≡\\s]");
  private static final Pattern BARE_ATOM = Pattern.compile("[BCNOPS]|Si|Se");
  private static final OpenFragment ISOCYANIDE = OpenFragment.of("*[N+]#[C-]");

  private final IAtom atom;
  private final String label;
  // From left to right.
  private final List<IBond> bonds = new ArrayList<>();
  private final List<OpenFragment> ends;

  public LabelReading(IAtom atom, String label) {
    this.atom = atom;
    this.label = label;
    atom.bonds().forEach(bonds::add);
    bonds.sort(Comparator.comparingDouble(this::offset));
    ends =
        bonds.stream()
            .map(bond -> OpenFragment.farEnd(bond.getIndex() + 1, CdkMolecules.order(bond)))
            .toList();
  }

  /** Returns a label without the marks of subscripts, bonds and direction. */
  public static String plain(String label) {
    String text = Normalizer.normalize(label, Normalizer.Form.NFKC).replace('−', '-');
    return MARKUP.matcher(text).replaceAll("");
  }

  public static StructureException refusal(String label, String fault) {
    return new StructureException(
        "the atom label '%s' %s. Draw its atoms, or expand it in the program that wrote the file"
            .formatted(label.substring(0, Math.min(label.length(), QUOTED_LENGTH)), fault));
  }

  /**
   * Returns the group, or null if the text is not understood. For each of the atom's bonds it has a
   * dummy, whose map index is the bond's position plus one.
   */
  public @Nullable IAtomContainer group(String text) {
    List<String> spellings = new ArrayList<>(CondensedFormula.spellings(text));
    int charge = CdkMolecules.charge(atom);
    // Old drawings leave out hydrogens: O is a hydroxyl, and NMe at a chain's end is NHMe.
    if (BARE_ATOM.matcher(text).matches()) {
      spellings.addAll(List.of(text + "H", text + "H2", text + "H3"));
    } else if (text.matches("N(Me|Et|Ac|Boc|CF3)|(Me|Et|Ac|Boc|F3C)N")) {
      spellings.add(text.replace("N", "NH"));
    }
    for (boolean anyCase : new boolean[] {false, true}) {
      for (String spelling : spellings) {
        OpenFragment read = read(spelling, anyCase);
        IAtomContainer group = read == null ? null : read.build();
        if (group != null && (charge == 0 || charge == chargeOf(group))) {
          return group;
        }
      }
    }
    return null;
  }

  private @Nullable OpenFragment read(String text, boolean anyCase) {
    OpenFragment forwards = CondensedFormula.read(text, ends, List.of(), anyCase);
    OpenFragment backwards = CondensedFormula.read(text, List.of(), ends, anyCase);
    if (ends.size() == 1 && backwards != null && text.matches("(NC|SCN|OCN).*")) {
      boolean leftOfBond = offset(bonds.get(0)) > SIDEWAYS;
      if (leftOfBond && ISOMER_IF_TURNED.contains(text)) {
        throw refusal(label, "stands left of its bond, where it can be read as two isomers");
      } else if (text.equals("NC") && !leftOfBond) {
        return ends.get(0).join(ISOCYANIDE, 1);
      } else if (text.startsWith("NC") && !ISOMER_IF_TURNED.contains(text)) {
        return backwards;
      }
    }
    if (forwards != null || backwards != null) {
      return forwards != null ? forwards : backwards;
    }
    return ends.size() == 2 ? between(text, anyCase) : null;
  }

  private @Nullable OpenFragment between(String text, boolean anyCase) {
    OpenFragment read =
        CondensedFormula.read(text, ends.subList(0, 1), ends.subList(1, 2), anyCase);
    if (read != null
        && offset(bonds.get(1)) - offset(bonds.get(0)) <= SIDEWAYS
        && !isSymmetric(read.build())) {
      throw refusal(label, "has no left and right bond, so it can be read in two directions");
    }
    return read;
  }

  // The far ends are the first atom and the last.
  private static boolean isSymmetric(IAtomContainer group) {
    long[] classes = Canon.symmetry(group, GraphUtil.toAdjList(group));
    return classes[0] == classes[classes.length - 1];
  }

  private static int chargeOf(IAtomContainer group) {
    int charge = 0;
    for (IAtom member : group.atoms()) {
      charge += CdkMolecules.charge(member);
    }
    return charge;
  }

  /** Returns how far right of the label the bond ends, or 0 if the molblock is no drawing. */
  private double offset(IBond bond) {
    return atom.getPoint2d() == null ? 0 : bond.getOther(atom).getPoint2d().x - atom.getPoint2d().x;
  }
}
