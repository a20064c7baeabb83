package org.struclus.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RddShardsTest {
  @Test
  void aLongRunSavesItsStatesAndEndsTheSame(@TempDir Path folder) throws IOException {
    MadeUpLibrary library = MadeUpLibrary.of(60);
    Map<String, Object> config =
        Map.of("preset", "paper", "maxIterations", 14, "smoothingLag", 20, "partitions", 2);
    try (SparkSession spark = MadeUpLibrary.session("local[2]", new SparkConf())) {
      spark.sparkContext().setCheckpointDir(folder.toString());
      try (SparkClustering clustering = SparkClustering.of(library.frame(spark), config)) {
        library.assertSame(
            clustering, library.inCore(SparkConfig.of(config).method().parameters()));
      }
      try (Stream<Path> files = Files.walk(folder)) {
        assertThat(files).anyMatch(file -> file.getFileName().toString().startsWith("part-"));
      }
    }
  }
}
