package org.struclus.it.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.struclus.it.Harness.count;
import static org.struclus.it.Harness.row;
import static org.struclus.it.Harness.rows;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.struclus.it.Harness;
import org.struclus.it.support.StoredFamilies;

/** {@code struclus.publish} on parts made by hand, whose members are all noise. */
class PublishTest {
  private static final int LAYOUT = 2;
  private static final String PUBLISH =
      """
      CALL struclus.publish({version: $version, id: 'run', moleculeCount: $members, clusterCount: 0, skipped: 0, coverage: 0.0,
        ranIterations: 1, didConverge: true, overruns: 0, coverageFloor: 0.3, ringMarks: true}, {dataset: 'drugs'})
      """;

  private List<Map<String, Object>> before;

  @BeforeEach
  void store() {
    Harness.clear();
    StoredFamilies.storeMolecules("drugs");
    row("CALL struclus.cluster()");
    before = rows("CALL struclus.list()");
  }

  @Test
  void aPartWrittenTwiceCountsOnceAndAMissingMoleculeIsReported() throws IOException {
    stage("run", 0, noise("1", "2"));
    stage("run", 0, noise("1", "2"));
    stage("run", 1, noise("3", "gone"));
    stage("abandoned", 0, noise("4"));

    Map<String, Object> result = publish(LAYOUT, 4);

    assertThat(result).containsEntry("moleculeCount", 3L).containsEntry("skipped", 1L);
    assertThat(result.get("problems").toString()).contains("gone");
    assertThat(count("MATCH ()-[r:IN_CLUSTER]->() RETURN count(r)")).isEqualTo(3);
    assertThat(count("MATCH (part:StagedPart) RETURN count(part)")).isZero();
  }

  @Test
  void whatIsNotWholeIsRefusedAndStaysStaged() throws IOException {
    stage("run", 0, noise("absent", "missing"));
    assertRefused(LAYOUT, 3, "2 of its 3 members are staged");
    assertRefused(LAYOUT, 2, "None of the 2 members is in the database");
    stage("run", 1, Arrays.copyOf(noise("1"), 9));
    assertRefused(LAYOUT, 3, "cut short");
  }

  @Test
  void onlyWhatWasStagedForThisFormatGetsItsVersion() throws IOException {
    stage("run", 0, noise("1", "2"));
    assertRefused(1, 2, "staged in layout 1, and this plugin reads layout 2");
    assertRefused(99, 2, "staged in layout 99");

    publish(LAYOUT, 2);

    assertThat(row("CALL struclus.list()"))
        .containsEntry("moleculeCount", 2L)
        .containsEntry("formatVersion", 2L);
  }

  private void assertRefused(int version, int members, String reason) {
    assertThatThrownBy(() -> publish(version, members)).hasMessageContaining(reason);
    assertThat(rows("CALL struclus.list()")).isEqualTo(before);
    assertThat(count("MATCH (n:UnpublishedClustering) RETURN count(n)")).isZero();
    assertThat(count("MATCH (part:StagedPart) RETURN count(part)")).isPositive();
  }

  private static Map<String, Object> publish(int version, int members) {
    return row(PUBLISH, Map.of("version", version, "members", members));
  }

  private static void stage(String run, int number, byte[] data) {
    rows(
        "CREATE (:StagedPart {run: $run, clustering: 'default', kind: 'members', number: $number, data: $data})",
        Map.of("run", run, "number", (long) number, "data", data));
  }

  private static byte[] noise(String... ids) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(ids.length);
    for (String id : ids) {
      out.writeUTF("drugs");
      out.writeUTF(id);
      out.writeInt(-1);
      out.writeInt(-1);
      out.writeDouble(0);
    }
    return bytes.toByteArray();
  }
}
