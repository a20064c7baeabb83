/** Turns the sheets of an Excel workbook into the lines of a table. */
@Internal
@MayUse(
    packages = {"files", "files.packing", "files.text"},
    libraries = {"com.fasterxml.aalto", "javax.xml.stream", "org.dhatim.fastexcel"})
package org.struclus.files.workbook;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
