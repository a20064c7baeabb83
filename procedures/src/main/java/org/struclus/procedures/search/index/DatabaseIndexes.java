package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.monitoring.Monitors;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryBudget;

/**
 * The search indexes of one database, which all its users share. It hears of commits only while it
 * has one.
 *
 * <p>A search of one dataset indexes only that, unless there is an index of all. A running search
 * keeps its snapshot, whatever becomes of the index.
 */
public final class DatabaseIndexes {
  // So many touched nodes are read on the calling thread, without a listed job.
  private static final int FEW_NODES = 2_000;

  private final CommitJournal journal;
  private final Map<SearchScope, LiveIndex> indexes = new ConcurrentHashMap<>();

  public DatabaseIndexes(Monitors monitors, TransactionIdStore commits) {
    journal = new CommitJournal(monitors, commits);
  }

  /** Returns the id of the database's latest commit. */
  public long lastCommit() {
    return journal.lastCommit();
  }

  public boolean has(SearchScope scope) {
    return find(scope) != null;
  }

  /**
   * Returns a snapshot with all that is committed, or null if there is no room for one. It may have
   * other datasets too.
   */
  public @Nullable IndexSnapshot current(SearchScope scope, Caller caller, SearchJobs jobs) {
    LiveIndex index = find(scope);
    if (index == null) {
      return update(scope, Long.MAX_VALUE, caller, jobs.listed());
    }
    long needed = journal.catchUp(caller::checkCancelled);
    IndexSnapshot fresh = index.covering(needed);
    if (fresh != null) {
      return fresh;
    }
    long backlog = journal.backlog(Objects.requireNonNull(index.version()).position());
    return update(
        index.scope(), needed, caller, backlog <= FEW_NODES ? jobs.brief() : jobs.listed());
  }

  /**
   * Returns a snapshot for the caller alone, with its uncommitted changes, or null if the loan has
   * no room for them.
   */
  public static @Nullable IndexSnapshot withOwnChanges(
      IndexSnapshot committed,
      SearchScope scope,
      Caller caller,
      Transaction transaction,
      SearchJobs jobs,
      MemoryBudget.Loan loan) {
    LongSet touched = new LongOpenHashSet(TouchedNodes.of(caller.kernel(), Integer.MAX_VALUE));
    try (Job job = touched.size() <= FEW_NODES ? jobs.brief() : jobs.listed()) {
      return new IndexUpdate(new MoleculeLookup(scope), job, transaction, loan::resize)
          .apply(committed, touched);
    }
  }

  public void dropAll() {
    indexes.values().forEach(this::drop);
  }

  private @Nullable LiveIndex find(SearchScope scope) {
    LiveIndex index = indexes.get(scope.withAllDatasets());
    if (index == null || index.version() == null) {
      index = indexes.get(scope);
    }
    return index == null || index.version() == null ? null : index;
  }

  // Callers that arrive together wait for the first, and then find the work done.
  private @Nullable IndexSnapshot update(SearchScope scope, long needed, Caller caller, Job job) {
    try (job) {
      return job.exclusively(
              "search index " + scope,
              () -> Optional.ofNullable(advance(scope, needed, caller, job)))
          .orElse(null);
    }
  }

  private @Nullable IndexSnapshot advance(SearchScope scope, long needed, Caller caller, Job job) {
    LiveIndex index = open(scope, caller);
    try {
      long position = journal.catchUp(job::checkCancelled);
      IndexSnapshot snapshot = index.covering(Math.min(needed, position));
      if (snapshot == null) {
        snapshot = index.advance(journal, position, job);
      }
      if (snapshot == null || !snapshot.holds(null)) {
        drop(index);
      } else if (scope.dataset() == null) {
        indexes.values().stream()
            .filter(other -> other.version() != null && other.scope().dataset() != null)
            .filter(other -> other.scope().withAllDatasets().equals(scope))
            .forEach(this::drop);
      }
      return snapshot;
    } finally {
      if (index.version() == null) {
        drop(index);
      }
    }
  }

  private synchronized LiveIndex open(SearchScope scope, Caller caller) {
    journal.listen();
    return indexes.computeIfAbsent(scope, unused -> new LiveIndex(scope, caller, this::drop));
  }

  private synchronized void drop(LiveIndex index) {
    index.close();
    indexes.remove(index.scope(), index);
    if (indexes.isEmpty()) {
      journal.stopListening();
    }
  }
}
