/** The commands that query a running server. */
@Internal
@MayUse(
    packages = {
      "config",
      "export",
      "launcher.importing",
      "launcher.local",
      "launcher.neo4j",
      "schema"
    },
    libraries = {"org.neo4j.driver", "picocli"})
package org.struclus.launcher.commands;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
