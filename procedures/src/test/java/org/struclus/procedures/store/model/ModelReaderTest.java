package org.struclus.procedures.store.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Assignment;
import org.struclus.cluster.Preset;
import org.struclus.graph.LabelledGraph;
import org.struclus.labelling.Labelling;
import org.struclus.labelling.MoleculeLabelling;
import org.struclus.labelling.PlainLabelling;
import org.struclus.procedures.ClusterProcedures;
import org.struclus.procedures.config.ClusterConfig;
import org.struclus.procedures.read.InputReader;
import org.struclus.procedures.read.RunInput;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.ProcedureBase;
import org.struclus.procedures.store.Batches;
import org.struclus.procedures.store.catalog.Catalog;

/** The model reader has no Cypher surface, so these tests run on the classes, not the jar. */
class ModelReaderTest {
  private static DatabaseManagementService server;
  private static GraphDatabaseAPI database;
  private static RunInput read;

  /** Lends the test a job, which only a procedure can start. */
  public static final class Reading extends ProcedureBase {
    @Procedure(name = "test.read", mode = Mode.READ)
    public void read(@Name("config") Map<String, Object> config) {
      try (Job job = startBrief()) {
        read = new InputReader(new Batches(job), ClusterConfig.of(config, 1)).read(census -> {});
      }
    }
  }

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    server =
        new DatabaseManagementServiceBuilder(home)
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.pagecache_memory, 32L << 20)
            .build();
    database = (GraphDatabaseAPI) server.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    GlobalProcedures procedures =
        database.getDependencyResolver().resolveDependency(GlobalProcedures.class);
    procedures.registerProcedure(ClusterProcedures.class);
    procedures.registerProcedure(Reading.class);
    database.executeTransactionally(
        """
        UNWIND ['O=C1CC2SCC(R)N12', 'Cl.Nc1ccc(cc1)S(=O)(=O)NR', 'N#Cc1c(R)nc2ccccc2n1', 'O=N(=O)c1ccoc1R'] AS core
        UNWIND ['F', 'C', 'CC', 'CO', 'CN', 'CF', 'CCl', 'CCO', 'C=C', 'COC', 'CCS', '*'] AS chain
        WITH replace(core, 'R', chain) AS smiles
        CREATE (:Molecule {id: smiles, smiles: smiles})
        """);
    database.executeTransactionally("CREATE (:Molecule {id: 'xenon', smiles: '[Xe]'})");
    database.executeTransactionally(
        """
        UNWIND range(0, 44) AS i CREATE (g:Graph {id: toString(i)})
        WITH i, g UNWIND range(0, 7) AS j
        CREATE (g)-[:HAS_VERTEX]->(v:Vertex {label: CASE j WHEN 7 THEN i % 4 ELSE ['z', 'a', 'M'][i % 3] + j % 4 END})
        WITH g, collect(v) AS ring UNWIND range(0, 7) AS j
        WITH ring[j] AS a, ring[CASE j WHEN 0 THEN 4 ELSE j - 1 END] AS b, j
        CREATE (a)-[:EDGE {label: ['y', 'x'][j % 2]}]->(b)
        """);
  }

  @AfterAll
  static void stop() {
    server.shutdown();
  }

  @ParameterizedTest
  @CsvSource({"molecule,false,false", "molecule,true,true", "graph,false,false"})
  void theModelReadBackAssignsAsTheOneThatWasWritten(
      String schema, boolean keepSalts, boolean hydrogens) {
    for (Preset preset : Preset.values()) {
      Map<String, Object> config =
          Map.of(
              "schema",
              schema,
              "keepSalts",
              keepSalts,
              "hydrogens",
              hydrogens,
              "preset",
              preset.key());
      database.executeTransactionally("CALL struclus.cluster($config)", Map.of("config", config));
      database.executeTransactionally("CALL test.read($config)", Map.of("config", config));
      RunInput input = read;

      ModelReader.Loaded loaded = load("default");

      assertThat(input.problems()).isEmpty();
      assertThat(loaded.labelling()).isEqualTo(input.labelling());
      assertThat(loaded.model().preset()).isEqualTo(preset);
      assertThat(loaded.model().clusters()).hasSizeGreaterThan(1);
      var assigner = loaded.model().assigner();
      for (int i = 0; i < input.graphs().size(); i++) {
        Assignment again = assigner.assign(input.graphs().get(i));
        assertThat(storedMembership(input.members().get(i).elementId()))
            .isEqualTo(Map.of("cluster", (long) again.cluster(), "coverage", again.coverage()));
      }
    }
  }

  @Test
  void patternsKeepTheirVertexOrderAndRingMarks() {
    LabelledGraph pattern =
        Standardization.DEFAULT.graph("N#CC1CC(=O)N1c1ccncc1*").withRingMarks(true);
    List<String> texts = IntStream.range(0, 10).mapToObj(i -> "label " + i).toList();
    for (Labelling labelling :
        List.of(new MoleculeLabelling(Standardization.DEFAULT), new PlainLabelling(texts, texts))) {
      try (Transaction transaction = database.beginTx()) {
        Node representative = transaction.createNode();
        PatternNodes.write(transaction, representative, pattern, labelling, true, false);
        assertThat(PatternNodes.read(representative, labelling)).isEqualTo(pattern);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "r", "a"})
  void aModelThatHasLostNodesIsRefused(String lost) {
    database.executeTransactionally("CALL struclus.cluster({name: 'damaged'})");
    database.executeTransactionally(
        "MATCH (c:Cluster {clustering: 'damaged', clusterId: 0})-[:HAS_REPRESENTATIVE]->(r)-->(a {index: 0}) DETACH DELETE "
            + lost);
    assertThatThrownBy(() -> load("damaged")).hasMessageContaining("'damaged' is damaged");
  }

  private static ModelReader.Loaded load(String name) {
    try (Transaction transaction = database.beginTx()) {
      return ModelReader.read(Catalog.get(transaction, name));
    }
  }

  private static Map<String, Object> storedMembership(String elementId) {
    return database.executeTransactionally(
        """
        MATCH (m WHERE elementId(m) = $id)-[r:IN_CLUSTER]->(c {clustering: 'default'})
        RETURN coalesce(c.clusterId, -1) AS cluster, coalesce(r.coverage, 0.0) AS coverage
        """,
        Map.of("id", elementId),
        result -> result.next());
  }
}
