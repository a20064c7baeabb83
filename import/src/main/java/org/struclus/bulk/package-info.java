/** Writes a file's records as the input of {@code neo4j-admin}. */
@Internal
@MayUse(
    packages = {"chemistry", "files", "graph", "records", "schema", "work"},
    libraries = {"it.unimi.dsi.fastutil", "org.apache.commons.csv"})
package org.struclus.bulk;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
