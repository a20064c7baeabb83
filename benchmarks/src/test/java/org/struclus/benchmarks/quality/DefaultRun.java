package org.struclus.benchmarks.quality;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.struclus.benchmarks.data.LabelledSet;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;
import org.struclus.graph.LabelledGraph;

/** A reference set, clustered once with the defaults for all the tests that judge it. */
record DefaultRun(LabelledSet sample, Clustering clustering) {
  static final Parameters STANDARD = Parameters.of(Preset.STANDARD);

  private static final Map<String, DefaultRun> RUNS = new ConcurrentHashMap<>();

  /** Returns the reference data, or skips the test. */
  static ReferenceData data() {
    String folder = System.getProperty("struclus.data", "");
    assumeFalse(folder.isEmpty(), "struclus.data is not set, so there are no reference sets");
    return new ReferenceData(Path.of(folder));
  }

  static DefaultRun labelled(String set) {
    return of(set, data()::labelled);
  }

  static DefaultRun mixed(String set) {
    return of(set, data()::mixed);
  }

  /** Returns the run of a project's compounds, which have no classes. */
  static DefaultRun project(String name) {
    List<LabelledGraph> graphs =
        projectSmiles(name).stream().map(Standardization.DEFAULT::graph).toList();
    return of(name, unused -> new LabelledSet(graphs, Collections.nCopies(graphs.size(), -1)));
  }

  static List<String> projectSmiles(String name) {
    return data().smiles("activity/" + name + ".csv");
  }

  double nvi() {
    return sample.score(clustering).nvi();
  }

  private static DefaultRun of(String name, Function<String, LabelledSet> reader) {
    return RUNS.computeIfAbsent(
        name,
        reader.andThen(read -> new DefaultRun(read, StruClus.cluster(read.graphs(), STANDARD))));
  }
}
