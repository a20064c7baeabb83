package org.struclus.report.overview;

import java.util.ArrayList;
import java.util.List;
import org.struclus.report.ReportContents;
import org.struclus.report.ReportContents.Group;
import org.struclus.report.markup.Formatting;
import org.struclus.report.markup.Html;

/** Says what a page leaves out, and how to get it. */
record Omissions(ReportContents contents) {
  void write(Html html) {
    List<String> notes = new ArrayList<>();
    drawings(notes);
    List<Group> listed = contents.listed();
    int absent = contents.sizes().size() - listed.size();
    if (absent > 0) {
      notes.add(
          "Left out of the table: %s, with %s (in Cypher, raise maxRows)."
              .formatted(
                  Formatting.count(absent, "smaller cluster"),
                  counted(contents.clustered() - listed.stream().mapToLong(Group::size).sum())));
    }
    long named = contents.groups().stream().mapToLong(group -> group.members().size()).sum();
    if (named < contents.total()) {
      notes.add(
          "The search knows %s of the %s (in Cypher, raise maxNames)."
              .formatted(Formatting.count(named), counted(contents.total())));
    }
    if (!notes.isEmpty()) {
      notes.add(
          "The members.csv of “struclus cluster” and the file of “struclus export” have every %s."
              .formatted(contents.noun()));
    }
    properties(
        notes,
        "Left out for their length, unless --properties chooses fewer",
        contents.columns().leftOut());
    properties(
        notes,
        "Asked for, but not a property of any " + contents.noun() + " shown",
        contents.columns().unknown());
    long skipped = contents.run().skipped();
    if (skipped > 0) {
      notes.add(
          "The run could not read "
              + Formatting.count(skipped, "further " + contents.noun())
              + ".");
    }
    if (!notes.isEmpty()) {
      html.element("p", String.join(" ", notes), "id", "left-out", "class", "note");
    }
  }

  private void drawings(List<String> notes) {
    long drawn = contents.groups().stream().mapToLong(Group::drawn).sum();
    if (drawn == contents.total()) {
      return;
    }
    String which = contents.results() == null ? "the largest" : "the best and the largest";
    notes.add(
        "This page shows %s of the %s in full: members of %s of the %s, %s, and %s of the noise."
            .formatted(
                Formatting.count(drawn),
                counted(contents.total()),
                Formatting.count(contents.clusters().stream().filter(it -> it.drawn() > 0).count()),
                Formatting.count(contents.sizes().size(), "cluster"),
                contents.config().clusterIds() == null ? which : "as chosen",
                Formatting.count(contents.noise().drawn())));
    notes.add(
        "For others, name their clusters with --cluster-ids or raise --max-molecules (in Cypher, clusterIds and maxMolecules).");
    Integer members = contents.config().members();
    if (members != null && contents.clusters().stream().anyMatch(it -> it.size() > members)) {
      notes.add("For more of each cluster, raise --members (in Cypher, members).");
    }
  }

  private static void properties(List<String> notes, String reason, List<String> names) {
    if (!names.isEmpty()) {
      notes.add(reason + ": " + Formatting.line(String.join(", ", names)) + ".");
    }
  }

  private String counted(long members) {
    return Formatting.count(members, contents.noun());
  }
}
