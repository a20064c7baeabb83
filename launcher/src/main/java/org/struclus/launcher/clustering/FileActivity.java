package org.struclus.launcher.clustering;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.struclus.activity.ActivityTally;
import org.struclus.activity.Assay;
import org.struclus.activity.ClusterActivity;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Clustering;
import org.struclus.config.Suggestions;
import org.struclus.schema.RecordIds;

/** The measured property of a file's molecules. */
record FileActivity(Assay assay, List<FileMolecule> molecules) {
  /** Refuses a property that the ranking would, before the time is spent on clustering. */
  void check(String file) {
    ActivityTally<String> tally = tally(molecule -> Assignment.NOISE);
    if (tally.isEmpty()) {
      Set<String> columns = new LinkedHashSet<>();
      molecules.forEach(molecule -> columns.addAll(molecule.properties().keySet()));
      throw new IllegalArgumentException(
          "no molecule of %s has a value in the column '%s', which --property names. %s"
              .formatted(
                  file, assay.property(), Suggestions.among("columns", assay.property(), columns)));
    }
    tally.rank(file);
  }

  /** Returns the clusters best first, with ids for members. */
  List<ClusterActivity<String>> rank(Clustering clustering) {
    return tally(molecule -> clustering.assignment(molecule).cluster())
        .rank("the file")
        .bestFirst();
  }

  private ActivityTally<String> tally(IntUnaryOperator clusterOf) {
    ActivityTally<String> tally = new ActivityTally<>(assay, RecordIds.ID_ORDER);
    for (int i = 0; i < molecules.size(); i++) {
      FileMolecule molecule = molecules.get(i);
      tally.group(clusterOf.applyAsInt(i)).add(molecule.id(), assay.read(molecule::property));
    }
    return tally;
  }
}
