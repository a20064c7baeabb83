/** Turns a file's bytes into lines of bounded length. */
@Internal
@MayUse(packages = "files")
package org.struclus.files.text;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
