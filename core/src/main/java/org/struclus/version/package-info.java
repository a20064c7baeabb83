/** Says which build of StruClus this is. */
@Internal
@MayUse
package org.struclus.version;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
