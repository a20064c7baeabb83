/** Writes results as tables. */
@Internal
@MayUse(
    packages = {"activity", "cluster", "config"},
    libraries = {"org.apache.commons.csv"})
package org.struclus.export;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
