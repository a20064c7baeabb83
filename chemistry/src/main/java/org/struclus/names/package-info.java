/** Names a core by its ring systems and main groups, as a chemist would say it. */
@Internal
@MayUse(
    packages = {"chemistry", "graph", "match"},
    libraries = {"it.unimi.dsi.fastutil", "org.openscience.cdk"})
package org.struclus.names;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
