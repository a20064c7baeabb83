/** Writes text safely as HTML and JSON, and holds the page's style and script. */
@Internal
@MayUse(
    packages = {"activity"},
    libraries = "org.apache.commons.text")
package org.struclus.report.markup;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
