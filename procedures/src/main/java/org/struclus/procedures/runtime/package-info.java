/**
 * A call's threads, transactions, memory, locks and progress. It holds nearly all use of Neo4j's
 * internal classes.
 */
@Internal
@MayUse(packages = "work", libraries = "org.neo4j")
package org.struclus.procedures.runtime;

import org.struclus.annotation.Internal;
import org.struclus.annotation.MayUse;
