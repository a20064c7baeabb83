/**
 * What every import does to a record, wherever it is stored: parse it, give it its id or find it a
 * duplicate, keep its measurements, and count it. Begin at {@code ImportPipeline}.
 */
@Internal
@MayUse(
    packages = {"chemistry", "files", "graph", "records.values", "schema", "work"},
    libraries = "it.unimi.dsi.fastutil")
package org.struclus.records;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
