package org.struclus.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.chemistry.Molecule;

class RealFilesTest {
  @Test
  void everyFileGivesTheCountsOfAnotherToolkit() throws IOException {
    List<String> rows = Files.readAllLines(data("formats/expected.tsv"));
    List<String> problems = new ArrayList<>();
    for (String row : rows.subList(1, rows.size())) {
      List<String> expected = List.of(row.split("\t", -1));
      List<Entry> entries = read("formats/" + expected.get(0));
      // Heavy atoms and their bonds, then dummies and theirs.
      int[] counts = new int[4];
      for (Entry entry : entries) {
        if (entry instanceof Entry.Structure structure) {
          count(structure.molecule(), counts);
        } else {
          problems.add(expected.get(0) + " " + entry.place().record());
        }
      }
      assertThat(List.of(entries.size(), counts[0], counts[1], counts[2], counts[3]))
          .as(expected.get(0))
          .isEqualTo(expected.subList(1, 6).stream().map(Integer::valueOf).toList());
    }
    // It lacks "M  END".
    assertThat(problems).containsExactly("openbabel_Samples.sdf 24");
  }

  @Test
  void aromaticBondsGiveTheMoleculesOfTheKekuleFile() throws IOException {
    List<Entry> aromatic = read("formats/rdkit_outNCI_arom.sdf");
    List<Entry> kekule = read("formats/rdkit_NCI_aids_few.sdf");

    assertThat(atoms(aromatic)).hasSize(16).isEqualTo(atoms(kekule));
  }

  @Test
  void everyRecordOfAnUncleanedScreenIsAMolecule() throws IOException {
    assertThat(read("library/hiv_screen.smi.gz"))
        .hasSize(41_913)
        .allSatisfy(entry -> assertThat(((Entry.Structure) entry).molecule().atoms()).isNotEmpty());
  }

  @ParameterizedTest
  @CsvSource({"MUTAG, 188, 3371, 3721, 2", "Cuneiform, 267, 5680, 11961, 30"})
  void aTuDatasetHasTheSizesOfItsFiles(String name, int size, int vertices, int edges, int classes)
      throws IOException {
    List<Entry.Graph> graphs =
        read("graphs/" + name).stream().map(Entry.Graph.class::cast).toList();

    assertThat(graphs).hasSize(size);
    assertThat(graphs.stream().mapToInt(it -> it.graph().vertices().size()).sum())
        .isEqualTo(vertices);
    assertThat(graphs.stream().mapToInt(it -> it.graph().edges().size()).sum()).isEqualTo(edges);
    assertThat(graphs.stream().map(Entry.Graph::fields).distinct()).hasSize(classes);
  }

  private static List<List<String>> atoms(List<Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                ((Entry.Structure) entry)
                    .molecule().atoms().stream().map(Object::toString).sorted().toList())
        .toList();
  }

  private static void count(Molecule molecule, int[] counts) {
    for (Molecule.Atom atom : molecule.atoms()) {
      tally(atom.atomicNumber(), counts, 0);
    }
    for (Molecule.Bond bond : molecule.bonds()) {
      int from = molecule.atoms().get(bond.from()).atomicNumber();
      tally(Math.min(from, molecule.atoms().get(bond.to()).atomicNumber()), counts, 1);
    }
  }

  private static void tally(int lightest, int[] counts, int position) {
    if (lightest != 1) {
      counts[lightest == 0 ? position + 2 : position]++;
    }
  }

  private static List<Entry> read(String file) throws IOException {
    return WholeFiles.all(EntryReader.open(data(file), ReadOptions.DETECT));
  }

  private static Path data(String file) {
    String data = System.getProperty("struclus.data", "");
    assumeFalse(data.isEmpty(), "the property struclus.data names no folder of reference data");
    return Path.of(data, file);
  }
}
