/** Says what the integer labels of a run's graphs stand for: elements and bonds, or texts. */
@Internal
@MayUse(packages = {"chemistry", "graph"})
package org.struclus.labelling;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
