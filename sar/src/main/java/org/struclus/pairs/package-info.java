/** Finds the members of R-group tables that differ in one group, and ranks them by activity. */
@MayUse(packages = {"activity", "rgroups"})
package org.struclus.pairs;

import org.struclus.annotation.MayUse;
