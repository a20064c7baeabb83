package org.struclus.benchmarks.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.struclus.cluster.Quality;

/** Our scores against those of the script that scored the peers. */
class ReferenceScorerTest {
  @Test
  void allSixScoresAgree(@TempDir Path folder) throws IOException, InterruptedException {
    String data = System.getProperty("struclus.data", "");
    assumeFalse(data.isEmpty(), "struclus.data is not set, so there is no reference scorer");
    Random random = new Random(16);
    for (int n : new int[] {1, 2, 7, 50, 400, 3000}) {
      int[] classes = random.ints(n, -1, 8).toArray();
      classes[0] = 0;
      int[] clusters = new int[n];
      StringBuilder truth = new StringBuilder("id\tclass\n");
      StringBuilder result = new StringBuilder();
      for (int i = 0; i < n; i++) {
        clusters[i] = random.nextInt(4) == 0 ? random.nextInt(13) - 1 : classes[i];
        truth.append(i).append('\t').append(classes[i]).append('\n');
        result.append(i).append('\t').append(clusters[i]).append('\n');
      }
      Process scorer =
          new ProcessBuilder(
                  "python3",
                  Path.of(data).resolveSibling("tools/score.py").toString(),
                  Files.writeString(folder.resolve("truth.tsv"), truth).toString(),
                  Files.writeString(folder.resolve("result.tsv"), result).toString())
              .redirectErrorStream(true)
              .start();
      String printed = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

      BCubed score = BCubed.of(classes, clusters);
      Quality quality = Quality.of(classes, clusters);

      assertThat(scorer.waitFor()).as(printed).isZero();
      // The scorer prints three decimals.
      Map.of(
              " precision=",
              score.precision(),
              " recall=",
              score.recall(),
              " f=",
              score.f(),
              " nvi=",
              quality.nvi(),
              " fm=",
              quality.fm(),
              " purity=",
              quality.purity())
          .forEach(
              (name, value) -> {
                int at = printed.indexOf(name) + name.length();
                assertThat(value)
                    .isCloseTo(
                        Double.parseDouble(printed.substring(at, at + 5)), within(0.0005001));
              });
    }
  }
}
