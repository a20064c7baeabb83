/**
 * Writes the data of which a page's script builds its views: members, drawings, R-groups and
 * cliffs.
 */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "config",
      "graph",
      "labelling",
      "pairs",
      "report",
      "report.markup",
      "rgroups",
      "work"
    })
package org.struclus.report.series;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
