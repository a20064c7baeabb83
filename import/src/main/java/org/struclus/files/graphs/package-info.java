/** Reads plain graphs from gSpan text and TUDatasets. */
@Internal
@MayUse(packages = {"files", "files.text", "graph"})
package org.struclus.files.graphs;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
