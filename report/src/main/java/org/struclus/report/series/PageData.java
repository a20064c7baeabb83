package org.struclus.report.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.activity.Better;
import org.struclus.chemistry.Substructure;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.report.AssayResults;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.ReportContents.Specimen;
import org.struclus.report.ValueAxis;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;
import org.struclus.report.markup.ScriptJson;
import org.struclus.rgroups.RGroupTable;
import org.struclus.work.Workers;

/** Writes the JSON that {@code data.js} reads and describes. */
public final class PageData {
  private static final double MERIT_STEPS = 100;

  private final ReportContents contents;
  private final @Nullable AssayResults results;
  private final Workers workers;

  public PageData(ReportContents contents, Workers workers) {
    this.contents = contents;
    this.workers = workers;
    results = contents.results();
  }

  public void write(Html html) {
    Map<String, Object> page = new HashMap<>();
    page.put("name", Formatting.of(contents.run().name()));
    page.put("noun", contents.noun());
    page.put("total", contents.total());
    page.put("columns", contents.columns().shown());
    if (results != null) {
      page.put("assay", assay(results));
    }
    html.markup("[").markup(ScriptJson.of(page));
    List<Group> groups = contents.groups();
    workers
        .map(groups.size(), () -> groups, (all, i) -> ScriptJson.of(group(all.get(i))))
        .forEach(group -> html.markup(",\n").markup(group));
    html.markup("]");
  }

  private static Map<String, Object> assay(AssayResults results) {
    ValueAxis axis = results.axis();
    Assay assay = results.assay();
    boolean lower = axis != null && assay.better() == Better.LOWER;
    List<String> ends =
        axis == null
            ? List.of("inactive", "active")
            : Stream.of(axis.all().min(), axis.all().max()).map(Formatting::number).toList();
    return Map.of(
        "property", assay.property(),
        "classes", axis == null,
        "lowerIsBetter", lower,
        "worst", ends.get(lower ? 1 : 0),
        "best", ends.get(lower ? 0 : 1));
  }

  private Map<String, Object> group(Group group) {
    Map<String, Object> data = new HashMap<>();
    data.put("id", group.id());
    data.put("size", group.size());
    data.put("drawn", group.drawn());
    data.put(
        "members",
        IntStream.range(0, group.members().size())
            .mapToObj(i -> member(group.members().get(i), i < group.drawn()))
            .toList());
    if (group.drawn() > 0 && contents.run().labelling() instanceof MoleculeLabelling molecules) {
      List<Substructure> cores =
          group.patterns().stream()
              .map(pattern -> new Substructure(pattern.canonical(), contents.run().ringMarks()))
              .toList();
      GroupPictures pictures = new GroupPictures(cores, molecules.preparation(), workers);
      List<String> smiles = pictures.addMembers(group.drawnMembers());
      if (!cores.isEmpty()) {
        RGroupData table =
            new RGroupData(
                RGroupTable.ofCluster(
                    smiles, cores, molecules.preparation(), workers::checkCancelled));
        table.write(data, pictures);
        if (results != null) {
          data.put("cliffs", table.cliffs(group.drawnMembers(), results, workers::checkCancelled));
        }
      }
      data.put("pictures", pictures.packed());
    }
    return data;
  }

  private List<Object> member(Specimen member, boolean drawn) {
    List<Object> fields = new ArrayList<>(List.of(member.id(), member.name()));
    double merit = results == null ? Double.NaN : results.merit(member.value());
    fields.add(Formatting.measurement(member.value()));
    fields.add(Math.rint(merit * MERIT_STEPS) / MERIT_STEPS);
    fields.add(member.smiles());
    if (drawn) {
      contents
          .columns()
          .shown()
          .forEach(key -> fields.add(member.properties().getOrDefault(key, "")));
    }
    return fields;
  }
}
