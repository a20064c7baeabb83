package org.struclus.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.struclus.chemistry.Preparation;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/** A folder of reference data, laid out as docs/benchmarks.md describes. */
record ReferenceData(Path folder) {
  /** The best that any peer scores on a set. */
  record Peer(String method, double nvi) {}

  /** Returns the names of the labelled sets. */
  List<String> labelledSets() {
    try (Stream<Path> files = Files.list(folder.resolve("labelled"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".tsv"))
          .map(name -> name.substring(0, name.length() - ".tsv".length()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Sample labelled(String set) {
    List<Entry.Structure> rows =
        read(folder.resolve("labelled/" + set + ".tsv"), Integer.MAX_VALUE);
    Map<String, Integer> numbers = new HashMap<>();
    List<Integer> classes = new ArrayList<>();
    for (Entry.Structure row : rows) {
      String name = String.valueOf(row.fields().get("class"));
      classes.add(numbers.computeIfAbsent(name, unused -> numbers.size()));
    }
    return new Sample(
        rows.stream().map(row -> Preparation.DEFAULT.graph(row.smiles())).toList(), classes);
  }

  Path diverseFile() {
    return folder.resolve("library/diverse_500k.smi.gz");
  }

  /** Returns the first SMILES of the diverse library. */
  List<String> diverse(int count) {
    return read(diverseFile(), count).stream().map(Entry.Structure::smiles).toList();
  }

  Peer bestPeer(String set) {
    try (Stream<String> lines = Files.lines(folder.resolve("peers.tsv"))) {
      return lines
          .map(line -> line.split("\t", -1))
          .filter(cells -> cells[0].equals(set))
          .map(cells -> new Peer(cells[1], Double.parseDouble(cells[4])))
          .max(Comparator.comparingDouble(Peer::nvi))
          .orElseThrow(() -> new IllegalArgumentException("peers.tsv has no row for " + set));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Entry.Structure> read(Path file, int limit) {
    List<Entry.Structure> rows = new ArrayList<>();
    try (EntryReader reader = EntryReader.open(Files.newInputStream(file), ReadOptions.DETECT)) {
      for (Entry entry; rows.size() < limit && (entry = reader.next()) != null; ) {
        if (!(entry instanceof Entry.Structure structure)) {
          throw new IllegalArgumentException(file + " holds what is not a molecule: " + entry);
        }
        rows.add(structure);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }
}
