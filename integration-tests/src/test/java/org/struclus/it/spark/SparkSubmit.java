package org.struclus.it.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.struclus.it.support.RealServer;
import org.struclus.it.support.Subprocess;

/**
 * Submits the shaded jar to a Spark that has none of our libraries, with an executor in a process
 * of its own.
 */
final class SparkSubmit {
  /** Spark needs an older Java than Neo4j 2026 does. */
  static final String JAVA_HOME = System.getProperty("struclus.sparkJava");

  static final Path MODULE = Path.of("../spark").toAbsolutePath().normalize();
  static final Path JAR =
      MODULE.resolve(
          "target/struclus-spark-" + System.getProperty("struclus.version") + "-all.jar");

  private static final String BUNDLED =
      "(cdk-|beam-|vecmath|fastutil|picocli|commons-csv|fastexcel|aalto).*";
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private SparkSubmit() {}

  static RealServer.Outcome run(Path directory, String password, String... arguments)
      throws IOException, InterruptedException {
    return run(MODULE, directory, password, arguments);
  }

  /** Submits to the Spark whose class path a module has resolved. */
  static RealServer.Outcome run(Path module, Path directory, String password, String... arguments)
      throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(directory, "spark");
    Path jars = Files.createDirectory(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    String classPath = Files.readString(module.resolve("target/classpath.txt")).strip();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (!jar.getFileName().toString().matches(BUNDLED)) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                JAVA_HOME + "/bin/java",
                "@" + MODULE.resolve("jvm.options"),
                "-Xmx1g",
                QUICK_START,
                "-cp",
                jars + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master=local-cluster[1,2,1024]",
                "--conf=spark.ui.enabled=false",
                "--conf=spark.driver.host=127.0.0.1",
                "--conf=spark.sql.shuffle.partitions=2",
                "--conf=spark.executor.extraJavaOptions=" + QUICK_START,
                Files.copy(JAR, home.resolve("job.jar")).toString()));
    words.addAll(List.of(arguments));
    return Subprocess.run(
        directory,
        Map.of(
            "JAVA_HOME",
            JAVA_HOME,
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            classPath.contains("spark-sql_2.12") ? "2.12" : "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "STRUCLUS_PASSWORD",
            password),
        words);
  }
}
