/** Reads SD and MOL files. */
@Internal
@MayUse(packages = {"chemistry", "files", "files.numbers", "files.table", "files.text"})
package org.struclus.files.sd;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
