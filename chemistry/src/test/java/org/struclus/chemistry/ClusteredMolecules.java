package org.struclus.chemistry;

import java.util.List;
import java.util.stream.IntStream;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Clustering;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;
import org.struclus.cluster.StruClus;

/** Molecules and their clustering, for tests that go from SMILES to clusters. */
record ClusteredMolecules(List<String> smiles, Clustering clustering) {
  static final Parameters DEFAULTS = Parameters.of(Preset.DEFAULT);

  static ClusteredMolecules of(List<String> smiles) {
    return of(smiles, Standardization.DEFAULT, DEFAULTS);
  }

  static ClusteredMolecules of(List<String> smiles, Preparer preparation, Parameters parameters) {
    return new ClusteredMolecules(
        smiles, StruClus.cluster(smiles.stream().map(preparation::graph).toList(), parameters));
  }

  Assignment assignment(String molecule) {
    return clustering.assignment(smiles.indexOf(molecule));
  }

  List<Assignment> assignments() {
    return IntStream.range(0, smiles.size()).mapToObj(clustering::assignment).toList();
  }

  int clusterCount() {
    return clustering.model().clusters().size();
  }

  List<Substructure> representatives(int cluster) {
    return clustering.model().clusters().get(cluster).representatives().stream()
        .map(graph -> new Substructure(graph, clustering.model().ringMarks()))
        .toList();
  }

  List<Substructure> representatives() {
    return IntStream.range(0, clusterCount())
        .boxed()
        .flatMap(cluster -> representatives(cluster).stream())
        .toList();
  }
}
