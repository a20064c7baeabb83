package org.struclus.launcher.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.struclus.export.MemberCsv;
import org.struclus.export.MemberRows;
import org.struclus.export.MemberSdf;
import org.struclus.launcher.importing.ImportReport;
import org.struclus.launcher.local.LauncherException;
import org.struclus.launcher.local.OutputFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code ./struclus export}, and where its file goes. */
public final class ExportCommand {
  enum FileType {
    CSV,
    SDF
  }

  @Mixin ClusteringOption clustering = new ClusteringOption();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write or replace. Default: standard output.")
  @Nullable Path output;

  @Option(names = "--bom", description = "Start with the mark by which Excel knows UTF-8.")
  boolean byteOrderMark;

  @Option(
      names = "--format",
      paramLabel = "csv|sdf",
      description = "Default: sdf if FILE ends in .sdf, and else csv.")
  @Nullable FileType format;

  @Mixin PropertyOptions properties = new PropertyOptions();

  public void check() {
    if (byteOrderMark && isSdf()) {
      throw LauncherException.usage("--bom is for CSV. Leave it out for an SD file.");
    }
    OutputFile.check(output);
  }

  public void run(Driver driver, PrintWriter notes) throws IOException {
    try (Session session = driver.session()) {
      String name = clustering.resolve(session);
      List<String> own = properties.resolve(session, name);
      OutputFile.Content content =
          out -> MemberExport.write(session, name, own, columns -> open(out, columns, notes));
      if (output == null) {
        // Not picocli's writer, whose encoding is the locale's.
        content.writeTo(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
      } else {
        long count = OutputFile.write(output, content);
        notes.printf("Wrote %d molecules to %s%n", count, output);
      }
    }
  }

  private boolean isSdf() {
    return format == null
        ? output != null && output.toString().toLowerCase(Locale.ROOT).endsWith(".sdf")
        : format == FileType.SDF;
  }

  private MemberRows open(Writer out, List<String> columns, PrintWriter notes) throws IOException {
    if (isSdf()) {
      return new MemberSdf(out, columns, warning -> notes.println(ImportReport.printable(warning)));
    }
    out.write(byteOrderMark ? "\uFEFF" : "");
    return new MemberCsv(out, columns);
  }
}
