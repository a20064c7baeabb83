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
      "labelling",
      "match",
      "version",
      "work"
    },
    libraries = {"it.unimi.dsi.fastutil", "org.apache.commons.text"})
package org.struclus.report;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
