package org.struclus.report.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.struclus.chemistry.DrawnParent;
import org.struclus.chemistry.Preparer;
import org.struclus.chemistry.SeriesDrawing;
import org.struclus.chemistry.StructureException;
import org.struclus.chemistry.Substructure;
import org.struclus.graph.LabelledGraph;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ReportSource.Structure;
import org.struclus.report.markup.PackedLines;
import org.struclus.work.Workers;

/**
 * The drawings of a cluster or of the noise, in the order in which they were added. They are packed
 * together, since the members of a series share most of their SVG.
 */
final class GroupPictures {
  private static final int DRAWINGS_FOR_A_TASK = 50;

  private final List<Substructure> cores;
  private final Preparer preparer;
  private final Workers workers;
  // An empty one stands for a structure that cannot be read.
  private final List<String> drawings = new ArrayList<>();

  GroupPictures(List<Substructure> cores, Preparer preparer, Workers workers) {
    this.cores = cores;
    this.preparer = preparer;
    this.workers = workers;
  }

  /** Draws members, and returns the SMILES of each, which is empty if it cannot be read. */
  List<String> addMembers(List<Specimen> members) {
    List<String> smiles = each(members, (series, member) -> smiles(member.structure()));
    drawings.addAll(each(smiles, SeriesDrawing::member));
    return smiles;
  }

  void addCores(List<String> smiles) {
    drawings.addAll(each(smiles, SeriesDrawing::core));
  }

  void addGroups(List<String> smiles) {
    drawings.addAll(each(smiles, (series, group) -> SeriesDrawing.group(group)));
  }

  /** Returns a line for each drawing, deflated and in Base64. */
  String packed() {
    return PackedLines.of(drawings);
  }

  // Only a SMILES has the stereo, but a user's may spell another structure than the atoms do.
  private String smiles(@Nullable Structure structure) {
    if (structure == null) {
      return "";
    }
    String smiles = structure.smiles();
    return smiles != null && spells(smiles, structure.graph())
        ? smiles
        : DrawnParent.smiles(structure.molecule());
  }

  private boolean spells(String smiles, LabelledGraph graph) {
    try {
      return preparer.graph(smiles).withRingMarks(true).key() == graph.withRingMarks(true).key();
    } catch (StructureException invalid) {
      return false;
    }
  }

  // Idle workers join in, so that one large cluster does not leave them waiting.
  private <T> List<String> each(List<T> items, BiFunction<SeriesDrawing, T, String> work) {
    int tasks = (items.size() + DRAWINGS_FOR_A_TASK - 1) / DRAWINGS_FOR_A_TASK;
    IntFunction<List<String>> task =
        index -> {
          SeriesDrawing series = new SeriesDrawing(cores, preparer);
          int from = index * DRAWINGS_FOR_A_TASK;
          List<String> results = new ArrayList<>();
          for (T item : items.subList(from, Math.min(items.size(), from + DRAWINGS_FOR_A_TASK))) {
            workers.checkCancelled();
            try {
              results.add(work.apply(series, item));
            } catch (StructureException unreadable) {
              results.add("");
            }
          }
          return results;
        };
    return workers.share(tasks, task).stream().flatMap(List::stream).toList();
  }
}
