/** Finds the files in a folder, an archive or a workbook, and reads them as one. */
@Internal
@MayUse(
    packages = {
      "chemistry",
      "files",
      "files.foreign",
      "files.graphs",
      "files.packing",
      "files.text",
      "files.workbook"
    })
package org.struclus.files.opening;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
