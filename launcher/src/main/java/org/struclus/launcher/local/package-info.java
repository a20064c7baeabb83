/** The launcher's terminal, files and processes. */
@Internal
@MayUse
package org.struclus.launcher.local;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
