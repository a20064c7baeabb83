/** Opens the file or web address of an import, under the server's rules. */
@Internal
@MayUse(
    packages = {"files", "procedures.runtime"},
    libraries = {"javax.net.ssl", "org.neo4j"})
package org.struclus.procedures.importing.origin;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
