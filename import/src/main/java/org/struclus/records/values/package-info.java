/** Merges the values of several rows into one molecule's properties. */
@Internal
@MayUse(packages = {"config", "files", "schema"})
package org.struclus.records.values;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
