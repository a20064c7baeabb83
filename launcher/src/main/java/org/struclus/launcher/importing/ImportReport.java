package org.struclus.launcher.importing;

import java.io.PrintWriter;
import org.struclus.records.ImportSummary;

/** Prints the result of either kind of import. */
public final class ImportReport {
  private ImportReport() {}

  public static void print(PrintWriter out, ImportSummary report, long millis) {
    out.println("dataset     " + printable(report.dataset()));
    out.println("imported    " + report.imported());
    out.println("duplicates  " + report.duplicates());
    out.println("skipped     " + report.skipped());
    out.println("millis      " + millis);
    if (!report.problems().isEmpty()) {
      out.println(report.skipped() > report.problems().size() ? "first problems" : "problems");
    }
    for (ImportSummary.Problem problem : report.problems()) {
      out.println("  record " + problem.record() + ": " + printable(problem.reason()));
    }
  }

  /** Keeps text that is quoted from a file from steering the terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
