/** Fetches the server's jars for the package, which has no Maven to do it. */
@Internal
@MayUse(
    packages = {"launcher.local", "work"},
    libraries = {"javax.xml", "org.w3c.dom", "org.xml.sax"})
package org.struclus.launcher.download;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
