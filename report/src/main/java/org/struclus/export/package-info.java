/** Writes results as tables and SD files. */
@Internal
@MayUse(
    packages = {"activity", "chemistry", "cluster", "config"},
    libraries = {"org.apache.commons.csv"})
package org.struclus.export;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
