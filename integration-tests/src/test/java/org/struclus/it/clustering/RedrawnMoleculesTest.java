package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.struclus.it.Harness;

/** One compound is one structure, however it is drawn. */
class RedrawnMoleculesTest {
  @BeforeEach
  void clear() {
    Harness.clear();
  }

  @ParameterizedTest
  @CsvSource({
    "O=c1ccc(c[nH]1)C(=O)N, Oc1ccc(cn1)C(=O)NCC, merge, 0",
    "O=c1ccc(c[nH]1)C(=O)N, Oc1ccc(cn1)C(=O)NCC, keep, -1",
    "CS(=O)c1ccc(o1)C(=O)N, C[S+]([O-])c1ccc(o1)C(=O)NCC, keep, 0",
    "[N-]=[N+]=Nc1ccc(o1)C(=O)N, N#[N+][N-]c1ccc(o1)C(=O)NCC, merge, 0",
    "c1ccsc1C(=O)CC(=O)C(=O)N, [Na+].c1ccsc1C([O-])=CC(=O)C(=O)NCC, merge, 0"
  })
  void aRedrawnMemberJoinsItsCluster(String core, String twin, String tautomers, long cluster) {
    Map<String, Object> given = Map.of("core", core, "twin", twin, "tautomers", tautomers);
    rows(
        """
        UNWIND ['C', 'CC', 'CCC', 'C(C)C', 'CCO', 'CCOC', 'C9CC9', 'CC(F)(F)F'] AS group
        CREATE (:Molecule {dataset: 'series', id: group, smiles: $core + group})
        """,
        given);
    row("CALL struclus.cluster({tautomers: $tautomers})", given);

    assertThat(row("CALL struclus.classify('default', $twin)", given))
        .containsEntry("clusterId", cluster);
    assertThat(row("MATCH (c:Clustering) RETURN c.tautomers AS tautomers"))
        .containsEntry("tautomers", tautomers);
  }

  @Test
  void standardizeShowsWhatIsCompared() {
    assertThat(
            row(
                """
                RETURN struclus.standardize('[Na+].[O-]c1ccccn1') AS salt,
                  struclus.standardize('O=C1C=CC=CN1') AS free, struclus.standardize(null) AS none
                """))
        .containsEntry("salt", "O=c1cccc[nH]1")
        .containsEntry("free", "O=c1cccc[nH]1")
        .containsEntry("none", null);
    assertThatThrownBy(() -> row("RETURN struclus.standardize('C1')"))
        .hasMessageContaining("'C1' is not a valid SMILES");
  }
}
