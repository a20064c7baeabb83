/** Sets up, starts, finds and stops a local Neo4j. */
@Internal
@MayUse(
    packages = {"launcher.download", "launcher.local"},
    libraries = "org.neo4j.driver")
package org.struclus.launcher.neo4j;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
