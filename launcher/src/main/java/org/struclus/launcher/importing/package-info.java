/** The commands {@code import} and {@code bulk-import}. */
@Internal
@MayUse(
    packages = {
      "bulk",
      "files",
      "files.config",
      "files.graphs",
      "files.opening",
      "launcher.local",
      "launcher.neo4j",
      "records",
      "work"
    },
    libraries = {"org.neo4j", "picocli"})
package org.struclus.launcher.importing;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
