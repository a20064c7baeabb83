/** Writes the data of which a page's script builds the map of the tree of cores. */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "graph",
      "hierarchy",
      "labelling",
      "names",
      "report",
      "report.markup",
      "report.overview",
      "work"
    })
package org.struclus.report.map;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
