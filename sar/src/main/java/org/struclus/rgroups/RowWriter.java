package org.struclus.rgroups;

import static org.struclus.chemistry.stereo.StereoMolecule.IMPLICIT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.BondLabel;
import org.struclus.chemistry.stereo.AromaticCuts;
import org.struclus.chemistry.stereo.MoleculePart;
import org.struclus.chemistry.stereo.MoleculePart.Point;
import org.struclus.chemistry.stereo.StereoMolecule;
import org.struclus.graph.LabelledGraph;
import org.struclus.rgroups.RGroupTable.Row;

/** Cuts one member at its core's columns. Whatever is not cut off is the row's core. */
final class RowWriter {
  private record Cut(Point point, @Nullable String smiles) {}

  private final Series series;
  private final CoreMatch match;
  private final LabelledGraph graph;
  private final BitSet core = new BitSet();
  private final List<Cut> cuts = new ArrayList<>();
  private StereoMolecule molecule;

  private RowWriter(Series series, CoreMatch match) {
    this.series = series;
    this.match = match;
    molecule = match.member.drawn();
    graph = molecule.graph();
    core.set(0, graph.vertexCount());
  }

  static void write(Series series, CoreColumns columns) {
    for (int member = 0; member < columns.matches.size(); member++) {
      series.checkCancelled();
      RowWriter writer = new RowWriter(series, columns.matches.get(member));
      for (int position = 0; position < columns.positions.size(); position++) {
        writer.cut(position, columns.positions.get(position), member);
      }
      series.put(writer.match.member, writer.row());
    }
  }

  private void cut(int position, CorePosition at, int member) {
    int before = cuts.size();
    for (int slot = 0; slot < at.slotCount(); slot++) {
      int number = at.number(slot);
      Substituent group = at.group(member, slot);
      if (number > 0 && group != null) {
        cutOff(group, number);
      } else if (number > 0 && at.hasHydrogen(member, slot)) {
        // RDKit's molzip turns a double bond over if one end gets both a group and a hydrogen.
        if (cuts.size() == before || !molecule.endsGeometry(match.atoms[position])) {
          cuts.add(new Cut(new Point(match.atoms[position], IMPLICIT, number), "[H][*:1]"));
        }
      }
    }
  }

  private void cutOff(Substituent group, int number) {
    if (group.bridge() || !molecule.hasGeometry(group.bearer(), group.root())) {
      core.andNot(group.atoms());
      Point point = new Point(group.bearer(), group.root(), number);
      cuts.add(new Cut(point, group.bridge() ? null : group.smiles()));
      return;
    }
    // Neither half of a double bond could hold its geometry, so the cut moves one bond outwards.
    int[] largest = {};
    for (int arc = graph.firstArc(group.root()); arc < graph.endArc(group.root()); arc++) {
      int[] beyond = AtomSets.reach(graph, graph.target(arc), AtomSets.of(group.root()));
      if (graph.arcLabel(arc) == BondLabel.SINGLE
          && !AtomSets.ringSystem(match.member.compared(), group.root()).get(beyond[0])
          && beyond.length > largest.length) {
        largest = beyond;
      }
    }
    if (largest.length > 0) {
      core.andNot(AtomSets.of(largest));
      cuts.add(new Cut(new Point(group.root(), largest[0], number), null));
    }
  }

  private Row row() {
    molecule = AromaticCuts.around(molecule, core);
    // The positions first, so that the cores of most members are spelled alike and written once.
    IntArrayList atoms = new IntArrayList(match.atoms);
    BitSet folded = (BitSet) core.clone();
    atoms.forEach((int atom) -> folded.clear(atom));
    folded.stream().forEach(atoms::add);
    List<Point> points = cuts.stream().map(Cut::point).toList();
    String smiles = series.smiles(MoleculePart.of(molecule, atoms.toIntArray(), points));
    cuts.sort(Comparator.comparingInt(cut -> cut.point.number()));
    Map<String, String> groups = new LinkedHashMap<>();
    for (Cut cut : cuts) {
      int number = cut.point.number();
      groups.put(
          "R" + number,
          cut.smiles == null ? group(cut.point) : cut.smiles.replace(":1]", ":" + number + "]"));
    }
    return new Row(smiles, groups, null);
  }

  private String group(Point start) {
    int[] atoms = AtomSets.reach(graph, start.outside(), core);
    BitSet group = AtomSets.of(atoms);
    List<Point> ends = new ArrayList<>();
    for (Cut cut : cuts) {
      if (cut.point.outside() != IMPLICIT && group.get(cut.point.outside())) {
        ends.add(new Point(cut.point.outside(), cut.point.inside(), cut.point.number()));
      }
    }
    return series.smiles(MoleculePart.of(molecule, atoms, ends));
  }
}
