/** Streams the records of a file, whatever its format. Begin at {@code EntryReader}. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "files.graphs",
      "files.opening",
      "files.sd",
      "files.table",
      "files.text",
      "graph"
    })
package org.struclus.files;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
