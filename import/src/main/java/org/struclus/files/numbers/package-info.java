/** Reads numbers as people write them, by what the rest of their column and table says. */
@Internal
@MayUse(packages = "files")
package org.struclus.files.numbers;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
