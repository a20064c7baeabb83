/** The last step of {@code bulk-import}. It is here so that the launcher builds without Neo4j. */
@Internal
@MayUse(
    packages = {"bulk"},
    libraries = {"org.neo4j"})
package org.struclus.procedures.bulk;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
