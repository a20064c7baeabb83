/**
 * What every import does to a record, wherever it is stored: parse it, give it its id or find it a
 * duplicate, and count it. Begin at {@code ImportPipeline}.
 */
@Internal
@MayUse(packages = {"chemistry", "files", "graph", "schema", "work"})
package org.struclus.records;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
