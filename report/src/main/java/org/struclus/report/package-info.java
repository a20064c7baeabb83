/**
 * Turns a clustering into one HTML page. A {@code ReportSource} offers the clustering, wherever it
 * is; a {@code ReportPlan} chooses from it; and a {@code ReportPage} draws what was chosen.
 */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "cluster",
      "config",
      "graph",
      "hierarchy",
      "labelling",
      "report.map",
      "report.markup",
      "report.overview",
      "report.series",
      "work"
    },
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.report;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
