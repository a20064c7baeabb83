/** Writes results as tables. */
@Internal
@MayUse(libraries = "org.apache.commons.csv")
package org.struclus.export;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
