/** The ids and names under which records are stored. */
@Internal
@MayUse(packages = {"chemistry", "files", "graph"})
package org.struclus.schema;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
