package org.struclus.chemistry.read;

import java.util.List;
import java.util.SortedMap;

/**
 * A molblock's lines as CDK can take them, and what its atoms stand for, by their positions.
 *
 * @param residues the atoms that stand for a template
 */
record LabelledMolblock(
    MolblockLines lines, SortedMap<Integer, AtomLabel> labels, List<Templates.Residue> residues) {

  static LabelledMolblock of(MolblockLines lines) {
    return lines.isV3000() ? V3000Labels.find(lines) : V2000Labels.find(lines);
  }
}
