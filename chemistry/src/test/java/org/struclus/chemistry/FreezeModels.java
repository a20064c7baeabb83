package org.struclus.chemistry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.struclus.chemistry.FrozenModel.Answer;
import org.struclus.cluster.Model;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;

/**
 * Freezes this build's models into a new folder, for {@link FrozenModelsTest}. It is run by hand,
 * once for each format version, as docs/format-changes.md shows.
 */
@EnabledIfSystemProperty(named = "struclus.freeze", matches = ".+")
class FreezeModels {
  private static final Path DEMO =
      Path.of("../launcher/src/main/resources/org/struclus/launcher/commands/demo-drugs.tsv");

  // Groups are written from the atom by which they are attached.
  private static final List<String> SMALL_CORES =
      List.of("NS(=O)(=O)c1ccccc1", "c1ccc(cc1)[N+](=O)[O-]", "c1ccc(cc1)C(=O)O", "N1CCOCC1");
  private static final List<String> GROUPS =
      List.of("C", "CO", "C#N", "C(F)(F)F", "C1CC1", "SC", "C(C)=O", "c1ccco1", "N(C)C", "C=C");

  // These close the ring of an amino acid, so what its diamides share runs through a ring.
  private static final List<String> BRIDGES =
      List.of("CC", "CCC", "CCCC", "CCCCC", "CSC", "COC", "CCOC", "CCSC");

  @Test
  void freeze() throws IOException {
    Path folder =
        Files.createDirectory(FrozenModel.ROOT.resolve(System.getProperty("struclus.freeze")));
    List<String> drugs = FrozenModel.rows(DEMO).stream().map(row -> row.get(0)).toList();
    List<String> overlapping = new ArrayList<>(drugs);
    overlapping.addAll(joined(SMALL_CORES, GROUPS));
    List<String> varyingRings = new ArrayList<>(drugs);
    for (String bridge : BRIDGES) {
      for (String acyl : GROUPS) {
        GROUPS.forEach(
            amine -> varyingRings.add("O=C(%s)N9%sC9C(=O)NC%s".formatted(acyl, bridge, amine)));
      }
    }

    frozen(overlapping, Preset.STANDARD).write(folder, "standard");
    frozen(varyingRings, Preset.STANDARD).write(folder, "varying-rings");
    frozen(drugs, Preset.PAPER).write(folder, "paper");
  }

  private static List<String> joined(List<String> cores, List<String> groups) {
    return cores.stream()
        .flatMap(core -> groups.stream().map(group -> "C(" + group + ")" + core))
        .toList();
  }

  private static FrozenModel frozen(List<String> members, Preset preset) throws IOException {
    ClusteredMolecules run =
        ClusteredMolecules.of(members, Standardization.DEFAULT, Parameters.of(preset));
    Model model = run.clustering().model();
    List<Answer> answers = new ArrayList<>();
    members.forEach(smiles -> answers.add(new Answer(smiles, "member", run.assignment(smiles))));
    Model.Assigner assigner = model.assigner();
    for (List<String> probe : FrozenModel.rows(FrozenModel.ROOT.resolve("probes.tsv"))) {
      String smiles = probe.get(0);
      answers.add(
          new Answer(smiles, probe.get(1), assigner.assign(Standardization.DEFAULT.graph(smiles))));
    }
    return new FrozenModel(model, answers);
  }
}
