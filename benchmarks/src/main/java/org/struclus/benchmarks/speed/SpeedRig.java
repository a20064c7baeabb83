package org.struclus.benchmarks.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.struclus.benchmarks.data.ReferenceData;
import org.struclus.benchmarks.run.TimedRun;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Parameters;

/** What the sections of the speed benchmark share. Each costly part is made when first needed. */
final class SpeedRig implements AutoCloseable {
  final Parameters parameters;
  final int threads;
  final int rounds;
  final String heap;

  private final boolean atoms;

  private final ReferenceData data;
  private final Path folder = Files.createTempDirectory("struclus-speed");
  // The server would outlive Ctrl-C.
  private final Thread onExit = new Thread(this::cleanUp);
  private final Set<Integer> imported = new HashSet<>();
  private List<String> library = List.of();
  private volatile @Nullable LocalServer server;

  SpeedRig(
      ReferenceData data,
      Parameters parameters,
      int threads,
      int rounds,
      String heap,
      boolean atoms)
      throws IOException {
    this.data = data;
    this.parameters = parameters;
    this.threads = threads;
    this.rounds = rounds;
    this.heap = heap;
    this.atoms = atoms;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Returns the first SMILES of the diverse library. */
  List<String> smiles(int count) {
    if (library.size() < count) {
      library = data.diverse(count);
    }
    if (library.size() < count) {
      throw new IllegalArgumentException(
          "%s has %d molecules, not %d".formatted(data.diverseFile(), library.size(), count));
    }
    return library.subList(0, count);
  }

  /** Writes the first molecules as lines of {@code smiles id}. An id is a position. */
  Path write(int count, Path file) throws IOException {
    List<String> smiles = smiles(count);
    return Files.write(
        file, IntStream.range(0, count).mapToObj(i -> smiles.get(i) + " m" + i).toList());
  }

  /** Returns a place for a file that is deleted at the end. */
  Path scratch(String name) {
    return folder.resolve(name);
  }

  /** Clusters the first molecules in this JVM. */
  TimedRun cluster(int count, int concurrency) {
    return TimedRun.of(smiles(count), Standardization.DEFAULT::graph, parameters, concurrency);
  }

  LocalServer server() throws IOException, InterruptedException {
    LocalServer known = server;
    if (known == null) {
      known = new LocalServer(scratch("server"));
      server = known;
      known.start(heap, Math.max(2, threads));
    }
    return known;
  }

  /** Stores the first molecules in the server, and returns the configuration that clusters them. */
  Map<String, Object> stored(int count, int concurrency) throws IOException, InterruptedException {
    String dataset = "first" + count;
    if (imported.add(count)) {
      write(count, server().importFolder().resolve(dataset + ".smi"));
      Record row =
          server()
              .rows(
                  "CALL struclus.import.file($url, {atoms: $atoms})",
                  Map.of("url", "file:///" + dataset + ".smi", "atoms", atoms))
              .get(0);
      if (row.get("imported").asInt() != count) {
        throw new IllegalStateException("Not all " + count + " molecules were imported: " + row);
      }
    }
    Map<String, Object> config = new HashMap<>();
    parameters.applicable().forEach(key -> config.put(key.key(), parameters.get(key)));
    config.put("preset", parameters.preset().key());
    config.put("dataset", dataset);
    config.put("concurrency", concurrency);
    return config;
  }

  @Override
  public void close() {
    Runtime.getRuntime().removeShutdownHook(onExit);
    cleanUp();
  }

  private void cleanUp() {
    try {
      LocalServer started = server;
      if (started != null) {
        started.stop();
      }
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
