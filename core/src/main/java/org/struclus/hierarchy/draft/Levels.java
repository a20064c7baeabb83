package org.struclus.hierarchy.draft;

import java.util.ArrayList;
import java.util.List;
import org.struclus.work.Workers;

/** Goes down a draft, and puts a level between each core and its children where they are many. */
final class Levels {
  private Levels() {}

  static void insert(List<Twig> roots, int backbone, Workers workers) {
    for (List<Twig> level = roots; !level.isEmpty(); ) {
      List<Twig> cores = level;
      workers.map(
          cores.size(),
          CommonCores::new,
          (common, i) -> divide(cores.get(i), backbone, common, workers));
      level =
          level.stream().flatMap(twig -> twig.children.stream()).filter(it -> it.isCore).toList();
    }
  }

  private static Twig divide(Twig core, int backbone, CommonCores common, Workers workers) {
    List<Twig> members = new ArrayList<>();
    List<Twig> others = new ArrayList<>();
    sort(core, members, others);
    core.children.clear();
    long cores = others.stream().filter(twig -> twig.isCore).count();
    boolean crowded = cores > TreeRules.CROWD || others.size() > TreeRules.NOISY_CROWD;
    core.children.addAll(
        crowded ? Classes.under(core.graph, others, backbone, common, workers) : others);
    core.children.addAll(
        members.size() < TreeRules.LARGE
            ? members
            : Subseries.among(core.graph, members, common, workers));
    return core;
  }

  // A child that is the same core again gives up its children.
  private static void sort(Twig core, List<Twig> members, List<Twig> others) {
    for (Twig child : core.children) {
      if (child.isCore && child.graph.size() == core.graph.size()) {
        sort(child, members, others);
      } else {
        (child.isMember ? members : others).add(child);
      }
    }
  }
}
