package org.struclus.procedures.search;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.search.index.SearchHit;
import org.struclus.procedures.search.index.SearchedPart;
import org.struclus.work.Workers;

/**
 * The molecules that one call searches.
 *
 * @param unreadable those that are in none of the parts
 * @param check gives a hit as the caller may see it now, or null
 * @param filtered whether the check may refuse more than what was deleted during the call
 * @param notice what every row should say, if anything
 * @param release gives back what the call holds
 */
record SearchSpace(
    Supplier<Iterator<? extends SearchedPart>> parts,
    List<SearchHit> unreadable,
    Function<SearchHit, @Nullable SearchHit> check,
    boolean filtered,
    Workers workers,
    @Nullable String notice,
    Runnable release) {}
