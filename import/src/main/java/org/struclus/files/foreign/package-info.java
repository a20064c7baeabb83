/** Recognises the formats that are not read, so that they are refused by name. */
@Internal
@MayUse(packages = "files")
package org.struclus.files.foreign;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
