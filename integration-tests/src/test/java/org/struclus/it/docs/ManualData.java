package org.struclus.it.docs;

import static org.struclus.it.Harness.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.struclus.it.Harness;
import org.struclus.it.support.DocExamples;
import org.struclus.it.support.StoredFamilies;

/** The files, datasets and clusterings that the manual's examples take for granted. */
final class ManualData {
  private static final Path DEMO =
      DocExamples.ROOT.resolve(
          "launcher/src/main/resources/org/struclus/launcher/commands/demo-drugs.tsv");
  private static final Path DRUGS = Harness.importFolder().resolve("manual-drugs.tsv");
  private static final Path ACTIVES = Harness.importFolder().resolve("actives.smi.gz");
  private static final Path ASSAY = Harness.importFolder().resolve("assay.csv");

  private static final Path DEMO_ASSAY = Harness.importFolder().resolve("demo-assay.csv");

  private ManualData() {}

  static void store() throws IOException {
    writeFiles();
    rows("CALL struclus.import.file('file:///manual-drugs.tsv', {dataset: 'demo'})");
    rows("CALL struclus.cluster({name: 'demo', dataset: 'demo'})");
    rows("CALL struclus.import.rows([{smiles: 'CCO'}], {dataset: 'obsolete'})");
    rows("CREATE (:StagedPart {clustering: 'library'})");
    StoredFamilies.storeMolecules("library");
    rows(
        """
        CREATE (assay:Assay {name: 'hERG'})
        WITH assay MATCH (m:Molecule {dataset: 'library'})
        SET m.pIC50 = 5 + toInteger(m.id) % 4
        CREATE (m)-[:TESTED_IN {pIC50: m.pIC50}]->(assay)
        """);
    rows("CALL struclus.cluster({name: 'series', dataset: 'library'})");
    storeUnderOwnNames();
  }

  static void delete() throws IOException {
    Harness.clear();
    for (Path file : List.of(DRUGS, ACTIVES, ASSAY, DEMO_ASSAY)) {
      Files.deleteIfExists(file);
    }
  }

  static void writeFiles() throws IOException {
    Files.write(DEMO_ASSAY, Files.readAllBytes(DEMO.resolveSibling(DEMO_ASSAY.getFileName())));
    Files.write(DRUGS, Files.readAllBytes(DEMO));
    Files.writeString(ASSAY, "smiles,id,pIC50\nOc1ccccc1,a1,5.5\nNc1ccccc1,a2,7.25\n");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(ACTIVES))) {
      out.write("Oc1ccccc1 phenol\nNc1ccccc1 aniline\n".getBytes(StandardCharsets.UTF_8));
    }
  }

  // Each compound and network is a path of twelve, of which only the last vertex varies.
  private static void storeUnderOwnNames() {
    rows(
        """
        MATCH (m:Molecule {dataset: 'library'})
        CREATE (:Structure {canonical_smiles: m.smiles, luri: m.id})
        """);
    rows(
        """
        UNWIND ['F', 'Cl', 'Br', 'I', 'O', 'N'] AS last
        CREATE (compound:Compound)
        WITH compound, last UNWIND split('N C C O C C S C C N C', ' ') + last AS symbol
        CREATE (atom {symbol: symbol})-[:PART_OF]->(compound)
        WITH compound, collect(atom) AS path UNWIND range(1, 11) AS i
        WITH path[i - 1] AS a, path[i] AS b
        CREATE (a)-[:JOINS {type: 'single'}]->(b)
        """);
    rows(
        """
        UNWIND range(1, 6) AS last
        CREATE (network:Network)
        WITH network, last UNWIND range(11, 21) + last AS role
        CREATE (network)-[:HOLDS]->(service {role: role})
        WITH network, collect(service) AS path UNWIND range(1, 11) AS i
        WITH path[i - 1] AS a, path[i] AS b, i
        CREATE (a)-[:CALLS]->(b)
        WITH a, b, i WHERE i = 1
        CREATE (b)-[:READS]->(a)
        """);
  }
}
