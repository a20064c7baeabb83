package org.struclus.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;

/** Two executor processes, with Kryo as many clusters are set up. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecutorLossTest {
  @Test
  void killingAnExecutorChangesNoCluster() throws IOException {
    MadeUpLibrary library = MadeUpLibrary.of(2_000);
    SparkConf conf =
        new SparkConf()
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
            .set("spark.cores.max", "2")
            .set("spark.shuffle.io.retryWait", "100ms")
            .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1");
    try (SparkSession spark = MadeUpLibrary.withExecutors(2, 1, 600, conf)) {
      AtomicInteger lost = new AtomicInteger();
      spark
          .sparkContext()
          .addSparkListener(
              new SparkListener() {
                @Override
                public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
                  lost.incrementAndGet();
                }
              });
      // By now each executor holds graphs, and states that several steps have changed.
      Consumer<String> killer =
          phase -> {
            if (phase.equals("iteration 1: assigning")) {
              List<ProcessHandle> executors = ProcessHandle.current().children().toList();
              assertThat(executors).hasSize(2);
              assertThat(executors.get(0).destroyForcibly()).isTrue();
            }
          };
      try (SparkClustering clustering =
          SparkClustering.of(
              library.frame(spark), SparkConfig.of(Map.of("partitions", 6)), killer)) {
        library.assertSame(clustering, library.inCore(Parameters.of(Preset.STANDARD)));
      }
      assertThat(lost).hasValue(1);
    }
  }
}
