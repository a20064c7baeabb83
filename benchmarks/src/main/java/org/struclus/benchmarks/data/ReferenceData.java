package org.struclus.benchmarks.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.struclus.chemistry.Standardization;
import org.struclus.files.Entry;
import org.struclus.files.EntryReader;
import org.struclus.files.ReadOptions;

/** A folder of reference data, laid out as docs/benchmarks.md describes. */
public record ReferenceData(Path folder) {
  /** The best that any peer scores on a set. */
  public record Peer(String method, double nvi) {}

  /** A peer on a mixed set. Its setting follows an {@code @} in the method. */
  public record MixedPeer(String method, BCubed score) {}

  /** Returns the names of the labelled sets. */
  public List<String> labelledSets() {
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

  public LabelledSet labelled(String set) {
    return sample("labelled/" + set + ".tsv");
  }

  public LabelledSet mixed(String set) {
    return sample("mixed/" + set + ".tsv");
  }

  private LabelledSet sample(String file) {
    List<Entry.Structure> rows = read(folder.resolve(file), Integer.MAX_VALUE);
    Map<String, Integer> numbers = new HashMap<>();
    List<Integer> classes = new ArrayList<>();
    for (Entry.Structure row : rows) {
      String name = String.valueOf(row.fields().get("class"));
      classes.add(name.equals("-1") ? -1 : numbers.computeIfAbsent(name, unused -> numbers.size()));
    }
    return new LabelledSet(
        rows.stream().map(row -> Standardization.DEFAULT.graph(row.smiles())).toList(), classes);
  }

  public Path diverseFile() {
    return folder.resolve("library/diverse_500k.smi.gz");
  }

  /** Returns the first SMILES of the diverse library. */
  public List<String> diverse(int count) {
    return read(diverseFile(), count).stream().map(Entry.Structure::smiles).toList();
  }

  /** Returns the SMILES of a file, given by its path in the folder. */
  public List<String> smiles(String file) {
    return read(folder.resolve(file), Integer.MAX_VALUE).stream()
        .map(Entry.Structure::smiles)
        .toList();
  }

  /** Returns the best of all peers on a labelled set. */
  public Peer bestPeer(String set) {
    return bestPeerIn(set, "peers.tsv", "peers-cpm.tsv");
  }

  public Peer bestPeerIn(String set, String... tables) {
    return Stream.of(tables)
        .flatMap(table -> scores(table, set).stream())
        .map(row -> new Peer(row.text("method"), row.number("nvi")))
        .max(Comparator.comparingDouble(Peer::nvi))
        .orElseThrow();
  }

  /** Returns each peer method at its best setting for a mixed set, best first. */
  public List<MixedPeer> mixedPeers(String set) {
    List<MixedPeer> all = new ArrayList<>();
    for (Scores row : scores("mixed/peers.tsv", set)) {
      all.add(
          new MixedPeer(
              row.text("method"),
              new BCubed(row.number("precision"), row.number("recall"), row.number("f"))));
    }
    all.sort(Comparator.comparingDouble(peer -> -peer.score().f()));
    Map<String, MixedPeer> best = new LinkedHashMap<>();
    all.forEach(peer -> best.putIfAbsent(peer.method().replaceFirst("@.*", ""), peer));
    return List.copyOf(best.values());
  }

  /** A row of a table of peers. */
  private record Scores(String table, List<String> header, List<String> cells) {
    String text(String column) {
      if (!header.contains(column)) {
        throw new IllegalArgumentException(table + " has no column " + column);
      }
      return cells.get(header.indexOf(column));
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  private List<Scores> scores(String table, String set) {
    try (Stream<String> lines = Files.lines(folder.resolve(table))) {
      List<List<String>> rows = lines.map(line -> List.of(line.split("\t", -1))).toList();
      List<Scores> found =
          rows.stream()
              .filter(cells -> cells.get(0).equals(set))
              .map(cells -> new Scores(table, rows.get(0), cells))
              .toList();
      if (found.isEmpty()) {
        throw new IllegalArgumentException(table + " has no row for " + set);
      }
      return found;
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
