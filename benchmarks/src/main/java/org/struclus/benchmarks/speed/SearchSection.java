package org.struclus.benchmarks.speed;

import static org.struclus.benchmarks.run.MarkdownTable.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.struclus.benchmarks.run.MarkdownTable;
import org.struclus.benchmarks.run.PeerCommand;
import org.struclus.benchmarks.run.Timing;

/**
 * Searches through Cypher against RDKit's {@code SubstructLibrary} and FPSim2, on one thread. A
 * statement runs a whole file of queries and counts their hits, so the network plays no part.
 *
 * @param every takes only every so-many-th SMARTS, for which RDKit needs long
 */
record SearchSection(SpeedRig rig, SpeedTargets targets, Path folder, String python, int every) {
  private static final String SIMILAR = "similar";
  private static final String ALERTS = "alerts.smarts";
  private static final double WARMING_SECONDS = 8;

  void print(int size) throws IOException, InterruptedException {
    LocalServer server = rig.server();
    Object dataset = Objects.requireNonNull(rig.stored(size, 1).get("dataset"));
    Map<String, List<String>> queries = queries();
    List<String> peer = peer(size, queries);
    Map<String, Double> peerSeconds = new HashMap<>();
    for (String line : peer.stream().filter(it -> it.startsWith("seconds ")).toList()) {
      peerSeconds.put(line.split(" ", -1)[1], Double.valueOf(line.split(" ", -1)[2]));
    }
    String at = " at " + number(size, 0);
    MarkdownTable.heading("Search in " + number(size, 0) + " molecules");
    MarkdownTable.header("What", "Queries", "Ours (ms each)", "The peer (ms each)", "Ratio");
    double writing = new WriterCost(server).ratio();
    long before = server.heap().bytes();
    double build =
        server.timed(counting("leads.smi"), parameters(dataset, List.of("[U]"))).seconds();
    targets.atMost(
        "index, bytes a molecule" + at, (double) (server.heap().bytes() - before) / size, 1000, 0);
    compare("build", 1, build, peerSeconds, at);
    Iterator<String> peerHits = peer.iterator();
    for (Map.Entry<String, List<String>> file : queries.entrySet()) {
      Map<String, Object> parameters = parameters(dataset, file.getValue());
      compare(
          file.getKey(),
          file.getValue().size(),
          warm(server, file.getKey(), parameters),
          peerSeconds,
          at);
      if (!file.getKey().equals(SIMILAR)) {
        targets.atLeast(
            "hits shared with RDKit, " + file.getKey() + at,
            shared(server, file.getKey(), parameters, peerHits),
            0.995,
            4);
      }
    }
    Map<String, Object> alone = parameters(dataset, Objects.requireNonNull(queries.get(ALERTS)));
    Map<String, Object> both = new HashMap<>(alone);
    both.put("concurrency", 2);
    double speedUp =
        Timing.ratioInTurns(
            () -> server.timed(counting(ALERTS), alone).seconds(),
            () -> server.timed(counting(ALERTS), both).seconds());
    MarkdownTable.paragraph(
        "Two threads search for the alerts %s times as fast as one. With the index, writes take %s times as long as without."
            .formatted(number(speedUp, 2), number(writing, 2)));
  }

  private void compare(
      String kind, int count, double seconds, Map<String, Double> peer, String at) {
    double theirs = Objects.requireNonNull(peer.get(kind));
    MarkdownTable.row(
        kind,
        number(count, 0),
        number(1000 * seconds / count, 2),
        number(1000 * theirs / count, 2),
        number(seconds / theirs, 3));
    targets.atMost(
        "search over its peer, " + kind + at, seconds / theirs, kind.equals(SIMILAR) ? 1 : 0.5, 3);
  }

  private double warm(LocalServer server, String kind, Map<String, Object> parameters) {
    for (long start = System.nanoTime(); Timing.secondsSince(start) < WARMING_SECONDS; ) {
      server.timed(counting(kind), parameters);
    }
    return Timing.median(
        IntStream.range(0, rig.rounds)
            .mapToObj(round -> server.timed(counting(kind), parameters).seconds())
            .toList(),
        seconds -> seconds);
  }

  private static double shared(
      LocalServer server, String kind, Map<String, Object> parameters, Iterator<String> peerHits) {
    long both = 0;
    long either = 0;
    String listing =
        "UNWIND $queries AS query RETURN COLLECT { " + call(kind) + " RETURN id } AS ids";
    for (Record row : server.rows(listing, parameters)) {
      Set<String> ids = new HashSet<>(row.get("ids").asList(Value::asString));
      String line = peerHits.next();
      List<String> theirs = line.isEmpty() ? List.of() : List.of(line.split(" "));
      both += theirs.stream().filter(ids::contains).count();
      ids.addAll(theirs);
      either += ids.size();
    }
    return either == 0 ? 1 : (double) both / either;
  }

  private static String counting(String kind) {
    return "UNWIND $queries AS query " + call(kind) + " RETURN count(id)";
  }

  private static String call(String kind) {
    return "CALL struclus.search.%s(query, {dataset: $dataset, concurrency: $concurrency%s}) YIELD id"
        .formatted(
            kind.equals(SIMILAR) ? SIMILAR : "substructure",
            kind.endsWith(".smarts") ? ", syntax: 'smarts'" : "");
  }

  private static Map<String, Object> parameters(Object dataset, List<String> queries) {
    return Map.of("dataset", dataset, "queries", queries, "concurrency", 1);
  }

  private Map<String, List<String>> queries() throws IOException {
    Map<String, List<String>> queries = new LinkedHashMap<>();
    for (String file : List.of("fragments.smi", "leads.smi", ALERTS)) {
      List<String> lines = Files.readAllLines(folder.resolve(file));
      int step = file.endsWith(".smarts") ? every : 1;
      queries.put(
          file,
          IntStream.iterate(0, i -> i < lines.size(), i -> i + step).mapToObj(lines::get).toList());
    }
    queries.put(SIMILAR, Files.readAllLines(folder.resolve("leads.smi")));
    return queries;
  }

  private List<String> peer(int size, Map<String, List<String>> queries)
      throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>();
    queries.forEach((kind, texts) -> texts.forEach(text -> lines.add(kind + " " + text)));
    Path asked = Files.write(rig.scratch("queries.txt"), lines);
    Path output = rig.scratch("hits.txt");
    PeerCommand.script(python, "rdkit_search.py", asked)
        .run(rig.write(size, rig.scratch("searched.smi")), output);
    return Files.readAllLines(output);
  }
}
