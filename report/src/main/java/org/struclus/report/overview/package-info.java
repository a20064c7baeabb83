/**
 * Writes the part of a page that needs no script: the summary, the plots and the table of clusters.
 */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "config",
      "graph",
      "labelling",
      "names",
      "report",
      "report.markup",
      "version",
      "work"
    })
package org.struclus.report.overview;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
