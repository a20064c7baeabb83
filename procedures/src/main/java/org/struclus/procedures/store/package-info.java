/** The names of the stored model, and the ways to read and write it in batches. */
@Internal
@MayUse(
    packages = {"config", "graph", "procedures.runtime", "schema", "work"},
    libraries = {"it.unimi.dsi.fastutil", "org.neo4j"})
package org.struclus.procedures.store;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
