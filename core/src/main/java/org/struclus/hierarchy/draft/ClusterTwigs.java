package org.struclus.hierarchy.draft;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.cluster.Cluster;
import org.struclus.graph.GraphBuilder;
import org.struclus.graph.LabelledGraph;
import org.struclus.graph.WholeRings;
import org.struclus.match.Matcher;
import org.struclus.match.Pattern;

/**
 * One cluster in the draft.
 *
 * @param byRank each representative's core with its members below it, or null if it has none
 * @param tops the common core of those, or several if they have none
 * @param strays the members that contain no core of the cluster
 */
record ClusterTwigs(List<@Nullable Twig> byRank, List<Twig> tops, List<Twig> strays) {
  /** Takes the members of each representative. */
  static ClusterTwigs of(
      Cluster cluster, List<List<LabelledGraph>> members, boolean ringMarks, CommonCores common) {
    ClusterTwigs twigs = new ClusterTwigs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int rank = 0; rank < members.size(); rank++) {
      LabelledGraph pattern = cluster.representatives().get(rank);
      LabelledGraph core =
          WholeRings.withoutOpenRings(
              ringMarks ? pattern : marked(pattern, members.get(rank), common.matcher));
      Twig twig = core.edgeCount() == 0 ? null : Twig.core(core, List.of());
      Pattern compiled = Pattern.of(core);
      for (LabelledGraph member : members.get(rank)) {
        if (twig != null && common.matcher.contains(member, compiled)) {
          twig.children.add(Twig.member(member));
        } else {
          twigs.strays.add(Twig.noise(member));
        }
      }
      twigs.byRank.add(twig);
      if (twig != null) {
        twigs.add(twig, common);
      }
    }
    return twigs;
  }

  private void add(Twig twig, CommonCores common) {
    LabelledGraph core = tops.isEmpty() ? null : common.between(tops.get(0).graph, twig.graph);
    if (core == null
        || core.size()
            < TreeRules.VARIANT_OVERLAP * Math.min(tops.get(0).graph.size(), twig.graph.size())
        || (core.size() < TreeRules.BEYOND_CHANCE
            && common.splitsAromatic(Pattern.of(core), tops.get(0).graph, twig.graph))) {
      tops.add(twig);
    } else {
      tops.set(0, Twig.core(core, List.of(tops.get(0), twig)));
    }
  }

  // A pattern without marks does not say which of its edges lie on rings. Its first member does.
  private static LabelledGraph marked(
      LabelledGraph pattern, List<LabelledGraph> members, Matcher matcher) {
    Pattern compiled = Pattern.of(pattern);
    for (LabelledGraph member : members) {
      int[] images = matcher.find(member.withRingMarks(false), compiled);
      if (images != null) {
        return markedAt(pattern, member, images);
      }
    }
    return LabelledGraph.builder().build();
  }

  private static LabelledGraph markedAt(LabelledGraph pattern, LabelledGraph member, int[] images) {
    GraphBuilder marked = LabelledGraph.builder();
    for (int v = 0; v < images.length; v++) {
      marked.addVertex(pattern.label(v));
      for (int arc = pattern.firstArc(v); arc < pattern.endArc(v); arc++) {
        int w = pattern.target(arc);
        if (w < v) {
          marked.addEdge(
              v, w, pattern.arcLabel(arc), member.hasRingMark(member.arc(images[v], images[w])));
        }
      }
    }
    return marked.build();
  }
}
