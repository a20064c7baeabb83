/** The command line behind {@code ./struclus}. */
@Internal
@MayUse(
    packages = {
      "launcher.clustering",
      "launcher.commands",
      "launcher.importing",
      "launcher.local",
      "launcher.neo4j",
      "records"
    },
    libraries = {"org.neo4j.driver", "picocli"})
package org.struclus.launcher;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
