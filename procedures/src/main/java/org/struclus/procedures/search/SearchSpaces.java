package org.struclus.procedures.search;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryBudget;
import org.struclus.procedures.runtime.PluginSettings;
import org.struclus.procedures.search.index.DatabaseIndexes;
import org.struclus.procedures.search.index.IndexSnapshot;
import org.struclus.procedures.search.index.MoleculeLookup;
import org.struclus.procedures.search.index.SearchHit;
import org.struclus.procedures.search.index.SearchJobs;
import org.struclus.procedures.search.index.SearchScope;
import org.struclus.procedures.search.index.StoredMolecule;
import org.struclus.procedures.store.Batches;
import org.struclus.work.Workers;

/** Chooses where a call searches: in the index, in a copy with its changes, or in the store. */
final class SearchSpaces {
  private static final String NO_ROOM =
      "The search index does not fit into what %s leaves, so the store was scanned. Raise that setting, or search one `dataset`."
          .formatted(PluginSettings.MAX_MEMORY.name());

  private final SearchScope scope;
  private final Caller caller;
  private final Transaction transaction;
  private final SearchJobs jobs;
  private final Workers helpers;
  private final DatabaseIndexes indexes;
  private final long lastCommit;

  SearchSpaces(
      SearchScope scope, Caller caller, Transaction transaction, SearchJobs jobs, Workers helpers) {
    this.scope = scope;
    this.caller = caller;
    this.transaction = transaction;
    this.jobs = jobs;
    this.helpers = helpers;
    indexes = caller.ofDatabase(DatabaseSearch.class).indexes();
    lastCommit = indexes.lastCommit();
  }

  SearchSpace open() {
    if (!indexes.has(scope) && !ScopeCheck.findsMolecules(scope, transaction, jobs, true)) {
      return new SearchSpace(
          Collections::emptyIterator, List.of(), hit -> hit, false, helpers, null, () -> {});
    }
    IndexSnapshot committed = indexes.current(scope, caller, jobs);
    if (committed == null) {
      return scan();
    } else if (!caller.hasUncommittedWrites()) {
      return indexed(committed, () -> {});
    }
    MemoryBudget.Loan loan = caller.borrow(() -> {});
    try {
      IndexSnapshot own =
          DatabaseIndexes.withOwnChanges(committed, scope, caller, transaction, jobs, loan);
      if (own != null) {
        return indexed(own, loan::close);
      }
    } catch (RuntimeException | Error failure) {
      loan.close();
      throw failure;
    }
    loan.close();
    return scan();
  }

  private SearchSpace indexed(IndexSnapshot snapshot, Runnable release) {
    boolean limited = !ReadRights.coverIndex(caller.kernel(), scope.mapping());
    // A dataset that is hidden from the caller is refused like one that does not exist.
    if (limited || !snapshot.holds(scope.dataset())) {
      ScopeCheck.findsMolecules(scope, transaction, jobs, false);
    }
    return new SearchSpace(
        () -> snapshot.parts().iterator(),
        snapshot.unreadable(scope.dataset()),
        limited ? readAgain(new MoleculeLookup(scope)) : this::unlessDeleted,
        limited,
        helpers,
        null,
        release);
  }

  private SearchSpace scan() {
    Job job = jobs.listed();
    job.warn(NO_ROOM);
    boolean own = caller.hasUncommittedWrites();
    Batches batches = new Batches(job, own ? transaction : null);
    return new SearchSpace(
        () -> new StoreScan(new MoleculeLookup(scope), batches),
        List.of(),
        this::unlessDeleted,
        false,
        own ? job.workers() : helpers,
        NO_ROOM,
        job::close);
  }

  private @Nullable SearchHit unlessDeleted(SearchHit hit) {
    boolean unchanged = indexes.lastCommit() == lastCommit && !caller.hasUncommittedWrites();
    return unchanged || caller.kernel().dataRead().nodeExists(hit.entry().node()) ? hit : null;
  }

  // A hit counts only if the caller reads the very structure that the index has read.
  private Function<SearchHit, @Nullable SearchHit> readAgain(MoleculeLookup lookup) {
    return hit -> {
      caller.checkCancelled();
      StoredMolecule seen = lookup.read(transaction, hit.entry().node());
      return seen == null || seen.entry().digest() != hit.entry().digest()
          ? null
          : new SearchHit(seen.entry(), hit.similarity(), hit.problem());
    };
  }
}
