package org.struclus.rgroups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObject;
import org.openscience.cdk.interfaces.IStereoElement;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;
import org.openscience.cdk.smiles.SmilesParser;
import org.openscience.cdk.tools.manipulator.AtomContainerManipulator;
import org.struclus.chemistry.Smiles;
import org.struclus.rgroups.RGroupTable.Row;

/** Joins and respells structures with CDK alone, which the tables' writer does not use. */
final class JoinedRows {
  private static final SmilesGenerator WRITER =
      new SmilesGenerator(SmiFlavor.Stereo | SmiFlavor.AtomicMass);

  private JoinedRows() {}

  static void assertRebuilds(Row row, String parent) {
    assertThat(row.problem()).as(parent).isNull();
    String joined = join(row);
    assertThat(Smiles.sameStructure(joined, parent))
        .as("%s gives %s, not %s", row, joined, parent)
        .isTrue();
  }

  /** Returns the same structure in a Kekulé form, with its atoms in a random order. */
  static String respelled(String smiles, Random random) {
    IAtomContainer molecule = parse(smiles);
    IAtom[] atoms = AtomContainerManipulator.getAtomArray(molecule);
    Collections.shuffle(Arrays.asList(atoms), random);
    molecule.setAtoms(atoms);
    return write(molecule);
  }

  private static String join(Row row) {
    String groups = String.join(".", new LinkedHashSet<>(row.groups().values()));
    IAtomContainer parts = parse(row.core() + (groups.isEmpty() ? "" : "." + groups));
    Map<Integer, List<IAtom>> points = new HashMap<>();
    for (IAtom atom : parts.atoms()) {
      if (atom.getMapIdx() > 0) {
        points.computeIfAbsent(atom.getMapIdx(), number -> new ArrayList<>()).add(atom);
      }
    }
    assertThat(points.keySet().stream().map(number -> "R" + number))
        .containsExactlyInAnyOrderElementsOf(row.groups().keySet());
    for (List<IAtom> pair : points.values()) {
      assertThat(pair).as("%s", row).hasSize(2);
      zip(parts, pair.get(0), pair.get(1));
    }
    return write(AtomContainerManipulator.suppressHydrogens(parts));
  }

  private static void zip(IAtomContainer parts, IAtom first, IAtom second) {
    IBond one = first.bonds().iterator().next();
    IBond other = second.bonds().iterator().next();
    assertThat(one.getOrder()).isEqualTo(other.getOrder());
    IBond bond = parts.newBond(one.getOther(first), other.getOther(second), one.getOrder());
    Map<IChemObject, IChemObject> replaced =
        Map.of(first, bond.getEnd(), second, bond.getBegin(), one, bond, other, bond);
    List<IStereoElement<?, ?>> stereo = new ArrayList<>();
    for (IStereoElement<?, ?> element : parts.stereoElements()) {
      stereo.add(element.map(replaced));
    }
    parts.setStereoElements(new ArrayList<>(stereo));
    parts.removeAtom(first);
    parts.removeAtom(second);
  }

  private static IAtomContainer parse(String smiles) {
    try {
      return new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
    } catch (CDKException e) {
      throw new AssertionError(smiles, e);
    }
  }

  private static String write(IAtomContainer molecule) {
    try {
      return WRITER.create(molecule);
    } catch (CDKException e) {
      throw new AssertionError(e);
    }
  }
}
