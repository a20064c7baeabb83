/** Reads SMILES, CSV and TSV files, and finds their columns. */
@Internal
@MayUse(
    packages = {"chemistry", "files", "files.numbers", "files.text"},
    libraries = "org.apache.commons.csv")
package org.struclus.files.table;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
