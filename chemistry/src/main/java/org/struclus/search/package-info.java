/** Substructure and similarity search. Begin at {@link org.struclus.search.MoleculeIndex}. */
@MayUse(packages = {"chemistry", "search.index", "search.molecule", "search.query", "work"})
package org.struclus.search;

import org.struclus.annotation.MayUse;
