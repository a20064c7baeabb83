/** Reads the options for a file from a configuration map. */
@Internal
@MayUse(packages = {"config", "files", "files.graphs"})
package org.struclus.files.config;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
