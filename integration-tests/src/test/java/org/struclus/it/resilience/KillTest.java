package org.struclus.it.resilience;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.LiveServer;
import org.struclus.it.support.PublishedView;
import org.struclus.it.support.StoreCheck;
import org.struclus.it.support.TreeCheck;

/**
 * SIGKILL inside each phase that writes; {@link AimedKill} says how it is aimed. All kills hit one
 * store. The data is just large enough for each phase but the switch to take several transactions.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KillTest {
  private static final int LIBRARY = 7_000;
  private static final int INCOMING = 1_000;
  private static final String IMPORT = "CALL struclus.import.file('file:///incoming.csv')";
  private static final String DELETING = "deleting the old clustering";

  /** A call that writes the clustering 'main', and what it publishes when nothing disturbs it. */
  private record Version(String call, PublishedView published) {}

  private static LiveServer server;
  private static StoreCheck check;
  private static Version first;
  private static Version second;

  @BeforeAll
  static void store(@TempDir Path directory) throws Exception {
    server = new LiveServer(directory);
    server.start();
    AmideLibrary.store(server, "library", LIBRARY, 8 * AmideLibrary.FAMILIES, false);
    AmideLibrary.store(server, "samples", 3 * AmideLibrary.FAMILIES, AmideLibrary.ALL, true);
    // An import locks nothing that exists, but it waits for a value that is claimed as unique.
    server.rows("CREATE CONSTRAINT FOR (m:Molecule) REQUIRE m.registration IS UNIQUE");
    List<String> lines = new ArrayList<>(List.of("id,smiles,registration"));
    IntStream.range(0, INCOMING)
        .forEach(i -> lines.add(i + "," + AmideLibrary.smiles(i) + ",R" + i));
    Files.write(server.home().resolve("import/incoming.csv"), lines);
    check = new StoreCheck(server, "library");
    first = version("CALL struclus.cluster({name: 'main', dataset: 'library', resolution: 4})");
    second = version("CALL struclus.cluster({name: 'main', dataset: 'library', resolution: 5})");
    assertThat(first.published()).isNotEqualTo(second.published());
  }

  @BeforeEach
  void startAfterAFailure() throws Exception {
    server.start();
  }

  @AfterAll
  static void discard() throws Exception {
    server.discard();
  }

  @Test
  void aKillInAnImportAndOneInAWriteLoseNothing() throws Exception {
    aKilledImportLeavesWholeMoleculesAndARepeatStoresTheRest(101);
    aKilledWriteLeavesTheOldClustering("writing memberships", 102);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aKilledImportLeavesWholeMoleculesAndARepeatStoresTheRest(int seed) throws Exception {
    server.rows("CALL struclus.dropDataset('incoming', false)");
    List<String> claims =
        IntStream.range(0, INCOMING)
            .mapToObj("CREATE (:Molecule {registration: 'R%d'})"::formatted)
            .toList();
    new AimedKill(server, seed).kill(IMPORT, "import", claims);

    check.assertWhole();
    long kept = incoming();
    System.out.println("  molecules kept: " + kept);
    assertThat(kept).isLessThan(INCOMING);
    assertThat(server.row(IMPORT, Map.of()))
        .containsEntry("duplicates", kept)
        .containsEntry("imported", INCOMING - kept);
    assertThat(incoming()).isEqualTo(INCOMING);
    check.assertWholeAndTidy();
    server.rows("CALL struclus.dropDataset('incoming')");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "writing clusters, 4", "writing clusters, 5",
    "writing memberships, 6", "writing memberships, 7",
    "publishing, 8", "publishing, 9"
  })
  void aKilledWriteLeavesTheOldClustering(String phase, int seed) throws Exception {
    Version old = published();
    Version next = other(old);
    List<Object> exemplars = next.published().exemplars();
    List<String> obstacles =
        switch (phase) {
          case "writing clusters" -> exemplars.stream().map(id -> lock("library", id)).toList();
          case "writing memberships" ->
              IntStream.range(0, LIBRARY)
                  .filter(id -> !exemplars.contains("" + id))
                  .mapToObj(id -> lock("library", id))
                  .toList();
          default -> clusterLocks();
        };
    new AimedKill(server, seed).kill(next.call(), phase, obstacles);
    assertRecovers(next.call(), next.published(), old.published());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {11, 13, 15})
  void aKillAroundTheSwitchLeavesTheOldClusteringOrTheNew(int seed) throws Exception {
    Version old = published();
    Version next = other(old);
    new AimedKill(server, seed).kill(next.call(), "publishing", clusterLocks(), patternLocks());
    assertRecovers(next.call(), next.published(), old.published(), next.published());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {16, 17})
  void aKillAfterTheSwitchLeavesTheNewClustering(int seed) throws Exception {
    Version next = other(published());
    new AimedKill(server, seed).kill(next.call(), DELETING, patternLocks());
    assertRecovers("CALL struclus.drop('another', false)", next.published(), next.published());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {18, 19})
  void aKilledAssignKeepsTrueSizesAndARepeatDoesTheRest(int seed) throws Exception {
    String cluster =
        "CALL struclus.cluster({name: 'small', dataset: 'samples', minClusterSize: 3})";
    String assign = "CALL struclus.assign('small', {dataset: 'library'})";
    server.rows(cluster);
    server.rows(assign);
    PublishedView complete = PublishedView.read(server, "small");
    server.rows(cluster);
    PublishedView before = PublishedView.read(server, "small");
    assertThat(before.model()).isNotEmpty();
    List<String> newcomers = IntStream.range(0, LIBRARY).mapToObj(i -> lock("library", i)).toList();
    new AimedKill(server, seed).kill(assign, "assigning", newcomers);

    check.assertWholeAndTidy();
    PublishedView kept = PublishedView.read(server, "small");
    long missing = (long) complete.memberships().size() - kept.memberships().size();
    System.out.println("  memberships kept: " + (LIBRARY - missing));
    assertThat(kept.model()).isEqualTo(before.model());
    assertThat(kept.memberships().containsAll(before.memberships())).isTrue();
    assertThat(missing).isPositive();
    assertThat(server.row(assign, Map.of())).containsEntry("assigned", missing);
    assertThat(PublishedView.read(server, "small")).isEqualTo(complete);
    check.assertWholeAndTidy();
    server.rows("CALL struclus.drop('small')");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "linking members, 26, false",
    "publishing, 28, false",
    "deleting the old cores, 30, true"
  })
  void aKilledHierarchyLeavesOneWholeTree(String phase, int seed, boolean switched)
      throws Exception {
    String hierarchy = "CALL struclus.hierarchy('tree')";
    TreeCheck trees = new TreeCheck(server);
    server.rows("CALL struclus.cluster({name: 'tree', dataset: 'library'})");
    server.rows(hierarchy);
    List<Map<String, Object>> complete = trees.view("tree");
    // The mark tells the old tree from the new one.
    server.rows("MATCH (c:Core) SET c.old = true");
    List<Map<String, Object>> old = trees.view("tree");
    String obstacle =
        switch (phase) {
          case "linking members" -> lock("library", 5);
          case "publishing" -> "MATCH (c:Core {coreId: 1}) SET c.held = true";
          default -> "MATCH (:Core {coreId: 0})-[r:HAS_CORE]->() SET r.held = true";
        };
    new AimedKill(server, seed).kill(hierarchy, phase, List.of(obstacle));

    check.assertWhole();
    assertThat(trees.view("tree")).isNotEmpty().isEqualTo(switched ? complete : old);
    assertThat(check.leftovers()).isPositive();
    server.rows("CALL struclus.drop('tree')");
    check.assertWholeAndTidy();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {20, 21})
  void aDropKilledBeforeItsSwitchLeavesTheClustering(int seed) throws Exception {
    Version old = published();
    new AimedKill(server, seed).kill("CALL struclus.drop('main')", "unpublishing", clusterLocks());
    check.assertWholeAndTidy();
    assertThat(PublishedView.read(server, "main")).isEqualTo(old.published());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {22, 23})
  void aDropKilledAfterItsSwitchLeavesNothingPublished(int seed) throws Exception {
    published();
    new AimedKill(server, seed).kill("CALL struclus.drop('main')", DELETING, patternLocks());
    assertRecovers(
        "CALL struclus.drop('main', false)", PublishedView.NOTHING, PublishedView.NOTHING);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {24, 25})
  void aKilledDropOfADatasetLeavesWholeMoleculesAndARepeatDeletesThem(int seed) throws Exception {
    String drop = "CALL struclus.dropDataset('incoming')";
    server.rows(IMPORT);
    List<String> members = IntStream.range(0, INCOMING).mapToObj(i -> lock("incoming", i)).toList();
    new AimedKill(server, seed).kill(drop, "deleting", members);

    check.assertWhole();
    long kept = incoming();
    System.out.println("  molecules kept: " + kept);
    assertThat(server.row(drop, Map.of())).containsEntry("moleculeCount", kept);
    assertThat(incoming()).isZero();
    check.assertWholeAndTidy();
  }

  @Tag("slow")
  @Test
  @Order(Integer.MAX_VALUE)
  void afterAllKillsNeo4jFindsItsStoreConsistent() throws Exception {
    server.stop();
    server.disconnect();
    server.assertConsistentForNeo4j();
  }

  /** The kill has left one of the allowed clusterings and leftovers, which the next call clears. */
  private static void assertRecovers(
      String nextCall, PublishedView afterwards, PublishedView... allowed) {
    check.assertWhole();
    PublishedView found = PublishedView.read(server, "main");
    long leftovers = check.leftovers();
    System.out.printf(
        "  %s, which the next call %s; %d unpublished nodes%n",
        found, found.equals(afterwards) ? "keeps" : "replaces", leftovers);
    assertThat(found).isIn((Object[]) allowed);
    assertThat(leftovers).isPositive();
    server.rows(nextCall);
    check.assertWholeAndTidy();
    assertThat(PublishedView.read(server, "main")).isEqualTo(afterwards);
  }

  private static Version version(String call) {
    server.rows(call);
    return new Version(call, PublishedView.read(server, "main"));
  }

  /** Returns the version that is published, which is the first after a drop. */
  private static Version published() {
    PublishedView found = PublishedView.read(server, "main");
    if (found.equals(PublishedView.NOTHING)) {
      server.rows(first.call());
    }
    return found.equals(second.published()) ? second : first;
  }

  private static Version other(Version version) {
    return version.equals(first) ? second : first;
  }

  private static long incoming() {
    return server.count("MATCH (m:Molecule {dataset: 'incoming'}) RETURN count(m)");
  }

  private static String lock(String dataset, Object id) {
    return "MATCH (m:Molecule {dataset: '%s', id: '%s'}) SET m.held = true".formatted(dataset, id);
  }

  /** Changing a cluster's label needs these. */
  private static List<String> clusterLocks() {
    return forEachCluster("SET c.held = true");
  }

  /** Only deleting a cluster needs these. */
  private static List<String> patternLocks() {
    return forEachCluster(
        "MATCH (c)-[:HAS_REPRESENTATIVE]->()-->()-[b:BOND]->() WITH b LIMIT 1 SET b.held = true");
  }

  private static List<String> forEachCluster(String change) {
    return server
        .column("MATCH (:Clustering {name: 'main'})-[:HAS_CLUSTER]->(c) RETURN c.clusterId")
        .stream()
        .map(id -> "MATCH (c:Cluster {clustering: 'main', clusterId: " + id + "}) " + change)
        .toList();
  }
}
