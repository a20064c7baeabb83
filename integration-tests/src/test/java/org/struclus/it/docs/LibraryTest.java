package org.struclus.it.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openscience.cdk.smarts.SmartsPattern;
import org.struclus.it.Harness;
import org.struclus.it.support.DocExamples;
import org.struclus.it.support.StoredFamilies;
import org.struclus.it.support.Subprocess;

/** The example of docs/library.md. {@code FreshCheckoutTest} builds it with Maven. */
public class LibraryTest {
  public static final Path PAGE = DocExamples.ROOT.resolve("docs/library.md");

  @Test
  void theExampleRunsWithoutNeo4j(@TempDir Path directory) throws Exception {
    Files.writeString(directory.resolve("Example.java"), DocExamples.blocks(PAGE, "java").get(0));
    // The plugin's jar holds both modules and their libraries, and nothing of Neo4j.
    checkExample(directory, Harness.JAR.toString(), "Example.java");
  }

  /** Runs the example on four families. It must print what the plugin gives for them. */
  public static void checkExample(Path directory, String classPath, String program)
      throws IOException, InterruptedException {
    Harness.clear();
    StoredFamilies.storeMolecules("library");
    List<Map<String, Object>> expected =
        Harness.rows(
            """
            CALL struclus.cluster.stream() YIELD node, clusterId, smarts
            RETURN node.smiles AS smiles, node.smiles + '\\t' + clusterId + '\\t' + coalesce(smarts, '') AS line
            """);
    Files.writeString(
        directory.resolve("in.smi"),
        expected.stream().map(row -> (String) row.get("smiles")).collect(joining("\n")));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    List<String> lines =
        Subprocess.run(
                directory, java, "-XX:TieredStopAtLevel=1", "-cp", classPath, program, "in.smi")
            .succeeded()
            .out()
            .lines()
            .toList();

    assertThat(lines).isEqualTo(expected.stream().map(row -> row.get("line")).toList());
    assertThat(lines.stream().map(line -> line.split("\t", -1)))
        .filteredOn(cells -> !cells[1].equals("-1"))
        .hasSize(80)
        .allMatch(cells -> SmartsPattern.create(cells[2]).matches(StoredFamilies.parse(cells[0])));
  }
}
