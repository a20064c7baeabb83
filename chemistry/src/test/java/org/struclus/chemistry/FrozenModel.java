package org.struclus.chemistry;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Model;

/** A serialised model in {@code NAME.ser}, with the answers that it gave in {@code NAME.tsv}. */
record FrozenModel(Model model, List<Answer> answers) {
  /** Holds a folder for each format version, and the probes from which the next one is made. */
  static final Path ROOT = Path.of("src/test/resources/frozen");

  /** The kind says how the molecule was made: as a member, analogue, hybrid, stranger or loner. */
  record Answer(String smiles, String kind, Assignment assignment) {}

  static FrozenModel read(Path folder, String name) throws IOException, ClassNotFoundException {
    List<Answer> answers = new ArrayList<>();
    for (List<String> row : rows(folder.resolve(name + ".tsv"))) {
      Assignment assignment =
          new Assignment(
              Integer.parseInt(row.get(2)),
              Integer.parseInt(row.get(3)),
              Double.parseDouble(row.get(4)));
      answers.add(new Answer(row.get(0), row.get(1), assignment));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(folder.resolve(name + ".ser")))) {
      return new FrozenModel((Model) in.readObject(), answers);
    }
  }

  void write(Path folder, String name) throws IOException {
    StringBuilder table = new StringBuilder("smiles\tkind\tcluster\trepresentative\tcoverage\n");
    for (Answer answer : answers) {
      Assignment to = answer.assignment;
      table.append(
          "%s\t%s\t%s\t%s\t%s\n"
              .formatted(
                  answer.smiles, answer.kind, to.cluster(), to.representative(), to.coverage()));
    }
    Files.writeString(folder.resolve(name + ".tsv"), table);
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(folder.resolve(name + ".ser")))) {
      out.writeObject(model);
    }
  }

  /** Returns the cells of a tab-separated file, without its header. */
  static List<List<String>> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }
}
