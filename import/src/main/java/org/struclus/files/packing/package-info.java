/** Unpacks compressed files and archives, within limits. */
@Internal
@MayUse(
    packages = "files",
    libraries = {"org.apache.commons.compress", "org.apache.commons.io", "org.tukaani.xz"})
package org.struclus.files.packing;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
