/** Reads configuration maps into validated values, and names what several modules must agree on. */
@Internal
@MayUse(
    packages = {"chemistry", "cluster"},
    libraries = "org.apache.commons.text")
package org.struclus.config;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
