/** Writes results as tables. */
@Internal
@MayUse
package org.struclus.export;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
