/**
 * Serves Browser's guide and style. Users name this package in {@code neo4j.conf}, so it cannot
 * move.
 */
@Internal
@MayUse(libraries = "javax.ws.rs")
package org.struclus.procedures.browser;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
