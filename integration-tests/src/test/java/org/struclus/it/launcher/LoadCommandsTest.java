package org.struclus.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.struclus.it.Harness;
import org.struclus.it.support.AmideLibrary;
import org.struclus.it.support.RealServer;

/**
 * One awkward file, loaded by {@code ./struclus bulk-import} into a new store and by {@code
 * ./struclus import} into the same one under another dataset. All tests share that server.
 */
class LoadCommandsTest {
  private static final String FILE = "my 100% #1 + more.csv";
  private static final String DATASET = "my 100% #1 + more";
  private static final String AWKWARD =
      """
      id,smiles,name,weight,IC50 (nM),assay:ID,:LABEL,dataset,note
      007,CC(=O)Oc1ccccc1C(=O)O,"aspirin, ""ASA""\",180,1.5,a,Evil,mine,"two
      lines"
      007,OC(=O)c1ccccc1OC(C)=O,again,180,2,b,,,
      007,C[N+](C)(C)C.[Cl-],back\\slash\\,109.6,3,c,,,=1+1
      bad,C1CC,open ring,1,1,d,,,
      "x,""y""\",[Se]1C=CC=C1,β-naïve 😀,heavy,>10,e,,,"a;b|c\\""\"
      "line
      break",*CBr,,9007199254740993,1e-7,,,,true
      all,BC(F)(I)P(S)[H+].[H][H],elements,-0.1,,,,,
      """;

  @TempDir static Path directory;
  private static RealServer server;
  private static Driver driver;
  private static RealServer.Outcome bulk;
  private static RealServer.Outcome online;

  @BeforeAll
  static void loadBothWays() throws Exception {
    StringBuilder text = new StringBuilder(AWKWARD);
    // Past the counted suffixes, and over several rounds; the second half are duplicates.
    for (int i = 0; i < 300; i++) {
      text.append("same,O").append("C".repeat(i % 150 / 10 + 1)).append(",,").append(i);
      text.append(",,,,,\n");
    }
    Files.writeString(directory.resolve(FILE), text);
    server = new RealServer(directory, "").with("");
    Path oldStore = Files.createDirectories(server.home().resolve("data/databases/neo4j"));
    Files.writeString(oldStore.resolve("old"), "");
    bulk = server.run("bulk-import", FILE, "--overwrite").succeeded();
    online = server.run("import", FILE, "--dataset=online").succeeded();
    driver = server.driver(server.password());
  }

  @AfterAll
  static void stop() throws Exception {
    if (driver != null) {
      driver.close();
    }
    server.run("stop").succeeded();
  }

  @Test
  void bothGiveTheSameGraph() {
    List<Map<String, Object>> built = graph(DATASET);
    assertThat(built).hasSize(20).isEqualTo(graph("online"));
    assertThat(column("MATCH (m:Molecule {dataset: $dataset}) RETURN m.id", DATASET))
        .contains("007", "007#2", "x,\"y\"", "same#9");
    assertThat(column("MATCH (m:Molecule {dataset: $dataset}) RETURN m.name", DATASET))
        .contains("aspirin, \"ASA\"", "back\\slash\\", "β-naïve 😀");
    assertThat(column("MATCH (n) WHERE NOT (n:Molecule|Graph|Clustering OR ()-->(n)) RETURN n", ""))
        .isEmpty();
  }

  @Test
  void clusteringAFileFindsWhatTheServerFinds() throws Exception {
    StringBuilder text = new StringBuilder(AWKWARD);
    for (int i = 0; i < 400; i++) {
      text.append("m%d,%s,,,%d\n".formatted(i % 390, AmideLibrary.smiles(i * 37), i));
    }
    Files.writeString(directory.resolve("series.csv"), text);
    server.run("import", "series.csv").succeeded();

    String stored =
        server.run("cluster", "--dataset=series", "--set", "resolution=1.5").succeeded().out();
    String written =
        server
            .run("cluster", "series.csv", "--output=series", "--set", "resolution=1.5")
            .succeeded()
            .out();

    assertThat(stored).contains("Stored as the clustering 'series'");
    assertThat(written).contains(stored.lines().findFirst().orElseThrow());
    assertThat(memberships(Files.readString(directory.resolve("series/members.csv"))))
        .hasSizeGreaterThan(400)
        .isEqualTo(memberships(server.run("export", "--name=series").succeeded().out()));
    server.run("report", "--name=series", "--output=series.html").succeeded();
    assertThat(clustersAndMembers(directory.resolve("series/report.html")))
        .isEqualTo(clustersAndMembers(directory.resolve("series.html")));
  }

  private static String clustersAndMembers(Path page) throws IOException {
    return Jsoup.parse(page).expectFirst("#clusters")
        + "\n"
        + Jsoup.parse(page).expectFirst("#data").data()
        + "\n"
        + Jsoup.parse(page).expectFirst("#map-data").data();
  }

  @Test
  void anExportAddsTheUsersPropertiesAndItsSdFileImportsAsTheSameMolecules() throws Exception {
    Files.writeString(
        directory.resolve("own.csv"),
        "id,smiles,coverage,IC50\na,C[C@H](N)c1ccccc1,=1+1,-5\na,C[C@H](N)c1ccccc1,,7\nb,CCO,,\n");
    server.run("import", "own.csv").succeeded();
    server.run("cluster", "--dataset=own").succeeded();

    assertThat(server.run("export", "--name=own", "--all-properties").succeeded().out())
        .startsWith(
            "id,dataset,name,smiles,clusterId,coverage,smarts,IC50,IC50_values,source_coverage\r\n")
        .contains(",-5,\"'-5; 7\",\"'=1+1\"\r\n");
    assertThat(server.run("export", "--name=own", "--property=IC5").err())
        .contains("Did you mean 'IC50'?");
    server.run("export", "--name=own", "--property=IC50", "--output=own.sdf").succeeded();
    assertThat(Files.readString(directory.resolve("own.sdf"))).contains("> <IC50>\n-5\n");
    assertThat(server.run("import", "own.sdf").succeeded().out())
        .contains("imported    0\n", "duplicates  2\n");
  }

  private static List<List<String>> memberships(String csv) throws IOException {
    return CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get()).stream()
        .map(
            row ->
                Stream.of("id", "smiles", "clusterId", "coverage", "smarts").map(row::get).toList())
        .toList();
  }

  @Test
  void bothPrintTheSameReport() {
    String varying = "(?m)^(dataset|millis) .*\n";
    assertThat(bulk.out().replaceAll(varying, "")).isEqualTo(online.out().replaceAll(varying, ""));
    assertThat(bulk.out())
        .contains("dataset     " + DATASET + "\n", "imported    20\n", "duplicates  286\n")
        .contains("skipped     1\n", "  record 4: ", "stored as '007#2'");
    assertThat(bulk.err() + online.err())
        .contains("Building the store")
        .doesNotContain("\r", "\033");
  }

  @Test
  void theProcedureFindsEverythingThatBulkImportStored() throws Exception {
    assertThat(server.run("import", FILE).succeeded().out())
        .contains("dataset     " + DATASET + "\n", "imported    0\n", "duplicates  306\n");
  }

  @Test
  void theIndexesCameWithTheStoreAndAreNamedAsTheProcedureNamesThem() throws Exception {
    Files.writeString(Harness.importFolder().resolve("indexed.smi"), "CCO a\n");
    Harness.rows("CALL struclus.import.file('file:///indexed.smi')");
    String indexes =
        """
        SHOW INDEXES YIELD name, type, labelsOrTypes, properties, state
        WHERE type = 'LOOKUP' OR name STARTS WITH 'struclus_molecule'
        RETURN [CASE type WHEN 'LOOKUP' THEN '' ELSE name END, type, labelsOrTypes, properties, state] AS i
        """;
    assertThat(column(indexes, ""))
        .containsExactlyInAnyOrderElementsOf(
            Harness.rows(indexes).stream().map(row -> row.get("i")).toList());
    assertThat(server.home().resolve("logs/debug.log"))
        .content()
        .doesNotContainPattern("Index population started.*struclus_molecule");
  }

  @Test
  void theExportHasTheStreamsRowsAndNoFormula() throws Exception {
    String config = "{name: 'exported', dataset: 'exported'}";
    driver
        .executableQuery(
            """
            UNWIND [['=1+1', 'Cn1c(=O)c2c(ncn2C)n(C)c1=O', '咖啡因, "C"'], ['b', 'Cn1c(=O)c2c(ncn2CC)n(C)c1=O', '@x'],
                    ['c', '[Xe]', null]] AS row
            CREATE (:Molecule {dataset: 'exported', id: row[0], smiles: row[1], name: row[2]})
            """)
        .execute();
    driver.executableQuery("CALL struclus.cluster(" + config + ")").execute();
    List<Object> cores =
        column(
            "CALL struclus.cluster.stream("
                + config
                + ") YIELD coverage, smarts RETURN coverage + ',\"' + smarts + '\"'",
            "");

    server.run("export", "--name=exported", "--output=out.csv").succeeded();
    RealServer.Outcome unknown = server.run("export", "--name=nothing", "--output=out.csv");

    assertThat(Files.readAllLines(directory.resolve("out.csv")))
        .containsExactly(
            "id,dataset,name,smiles,clusterId,coverage,smarts",
            "\"b\",\"exported\",\"'@x\",\"Cn1c(=O)c2c(ncn2CC)n(C)c1=O\",0," + cores.get(0),
            "\"'=1+1\",\"exported\",\"咖啡因, \"\"C\"\"\",\"Cn1c(=O)c2c(ncn2C)n(C)c1=O\",0,"
                + cores.get(2),
            "\"c\",\"exported\",,\"[Xe]\",-1,,");
    assertThat(unknown.err()).contains("no clustering named 'nothing'", "exported");
    String setVersion = "MATCH (c:Clustering {name: 'exported'}) SET c.formatVersion = ";
    driver.executableQuery(setVersion + 99).execute();
    assertThat(server.run("export", "--name=exported").err()).contains("newer format");
    driver.executableQuery(setVersion + 1).execute();
    assertThat(server.run("export", "--name=exported").succeeded().out()).contains("[Xe]");
    driver.executableQuery("CALL struclus.drop('exported')").execute();
  }

  @Test
  void aTuDatasetIsImportedFromItsFolder() throws Exception {
    Path folder = Files.createDirectory(directory.resolve("TOY"));
    Files.writeString(folder.resolve("TOY_A.txt"), "1, 2\n2, 1\n3, 4\n4, 3\n");
    Files.writeString(folder.resolve("TOY_graph_indicator.txt"), "1\n1\n2\n2\n");
    Files.writeString(folder.resolve("TOY_node_labels.txt"), "0\n1\n1\n1\n");
    assertThat(server.run("import", "TOY/").succeeded().out()).contains("imported    2\n");
    assertThat(column("MATCH (:Graph {dataset: $dataset})-->(v) RETURN v.label", "TOY"))
        .containsExactlyInAnyOrder("0", "1", "1", "1");
  }

  @Test
  void aFolderIsImportedWithAllThatIsBelowIt() throws Exception {
    Path below = Files.createDirectories(directory.resolve("vendor/more"));
    Files.writeString(below.resolveSibling("README"), "I drew these.\n");
    Files.writeString(below.resolveSibling("a.smi"), "CCO a\n");
    Files.writeString(below.resolve("b.smi"), "CCN\n");
    server.run("import", "vendor").succeeded();
    assertThat(column("MATCH (m:Molecule {dataset: $dataset}) RETURN m.id", "vendor"))
        .containsExactlyInAnyOrder("a", "more/b.smi:1");
  }

  @Test
  void theFlagsReachTheProcedureAndAFailureNamesTheUsersFile() throws Exception {
    Files.writeString(directory.resolve("two.txt"), "a,b,c\nx,CCO,CCN\ny,CC,C1C\nz,C,N\n");
    RealServer.Outcome failed =
        server.run(
            "import",
            "two.txt",
            "--format=csv",
            "--smiles-column=c",
            "--id-column=1",
            "--no-atoms",
            "--concurrency=1",
            "--fail-on-error");
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("struclus: Cannot import 'two.txt': record 2");
    assertThat(
            column(
                "MATCH (m:Molecule {dataset: $dataset}) RETURN [m.id, m.smiles, COUNT { (m)--() }]",
                "two"))
        .containsExactly(List.of("x", "CCN", 0L));
    assertThat(server.home().resolve("import")).isEmptyDirectory();
  }

  @Test
  void nothingIsLeftBehind() {
    assertThat(server.home().resolve("import")).isEmptyDirectory();
    assertThat(server.home().resolve("data")).isDirectoryNotContaining("glob:**/.struclus-*");
    assertThat(server.home().resolve("data/databases/neo4j/old")).doesNotExist();
    assertThat(directory.resolve(FILE)).isNotEmptyFile();
  }

  /** Each molecule with all that hangs on it. Both imports create atoms in the record's order. */
  private static List<Map<String, Object>> graph(String dataset) {
    String query =
        """
        MATCH (m:Molecule {dataset: $dataset})
        WITH m, COLLECT { MATCH (m)-[:HAS_ATOM]->(a) RETURN a ORDER BY id(a) } AS atoms
        RETURN labels(m) AS labels, m {.*, dataset: ''} AS properties, COUNT { (m)--() } AS degree,
          [a IN atoms | [COLLECT { UNWIND labels(a) AS l RETURN l ORDER BY l }, properties(a),
            COLLECT {
              MATCH (a)-[r]->(b)
              WITH r, [i IN range(0, size(atoms) - 1) WHERE atoms[i] = b] AS position
              RETURN [type(r), properties(r), position] ORDER BY position
            }]] AS atoms
        ORDER BY m.id
        """;
    try (Session session = driver.session()) {
      return session.run(query, Map.of("dataset", dataset)).list(row -> row.asMap(Value::asObject));
    }
  }

  private static List<Object> column(String query, String dataset) {
    try (Session session = driver.session()) {
      return session.run(query, Map.of("dataset", dataset)).list(row -> row.get(0).asObject());
    }
  }
}
