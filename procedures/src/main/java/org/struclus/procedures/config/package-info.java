/** The validated configurations of the clustering procedures. */
@Internal
@MayUse(
    packages = {"cluster", "config", "procedures.store"},
    libraries = "org.neo4j.graphdb")
package org.struclus.procedures.config;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
