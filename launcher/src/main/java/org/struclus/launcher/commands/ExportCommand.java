package org.struclus.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.struclus.launcher.local.OutputFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code ./struclus export}, and where its CSV goes. */
public final class ExportCommand {
  @Mixin ClusteringOption clustering = new ClusteringOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write or replace. Default: standard output.")
  @Nullable Path output;

  @Option(names = "--bom", description = "Start with the mark by which Excel knows UTF-8.")
  boolean byteOrderMark;

  public void check() {
    OutputFile.check(output);
  }

  public void run(Driver driver, PrintWriter notes) throws IOException {
    try (Session session = driver.session()) {
      String name = clustering.resolve(session);
      if (output == null) {
        // Not picocli's writer, whose encoding is the locale's.
        write(session, name, new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
      } else {
        long count = OutputFile.write(output, out -> write(session, name, out));
        notes.printf("Wrote %d molecules to %s%n", count, output);
      }
    }
  }

  private long write(Session session, String name, Writer out) throws IOException {
    out.write(byteOrderMark ? "\uFEFF" : "");
    return MemberExport.write(session, name, out);
  }
}
