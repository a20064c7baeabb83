package org.struclus.server;

import java.io.PrintWriter;
import org.struclus.files.bulk.Report;

/** Prints the result of either kind of import. */
final class ImportReport {
  private ImportReport() {}

  static void print(PrintWriter out, Report report, long millis) {
    out.println("dataset     " + printable(report.dataset()));
    out.println("imported    " + report.imported());
    out.println("duplicates  " + report.duplicates());
    out.println("skipped     " + report.skipped());
    out.println("millis      " + millis);
    if (!report.problems().isEmpty()) {
      out.println(report.skipped() > report.problems().size() ? "first problems" : "problems");
    }
    for (Report.Problem problem : report.problems()) {
      out.println("  record " + problem.record() + ": " + printable(problem.reason()));
    }
  }

  /** Keeps text that is quoted from a file from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
