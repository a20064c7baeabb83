/** The command {@code cluster}, on a file without a server or on a dataset in one. */
@Internal
@MayUse(
    packages = {
      "activity",
      "chemistry",
      "cluster",
      "config",
      "export",
      "files",
      "files.config",
      "graph",
      "hierarchy",
      "labelling",
      "launcher.commands",
      "launcher.importing",
      "launcher.local",
      "names",
      "records",
      "report",
      "rgroups",
      "schema",
      "work"
    },
    libraries = {"javax.management", "org.neo4j.driver", "picocli"})
package org.struclus.launcher.clustering;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
