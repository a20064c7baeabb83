package org.struclus.procedures.search.index;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.struclus.procedures.runtime.Caller;
import org.struclus.procedures.runtime.Job;
import org.struclus.procedures.runtime.MemoryBudget;

/** The latest snapshot of a scope, and the memory that is lent for it. */
final class LiveIndex {
  /** A snapshot that covers the journal up to a position. */
  record Version(IndexSnapshot snapshot, long position) {}

  private final SearchScope scope;
  private final MoleculeLookup lookup;
  private final MemoryBudget.Loan loan;
  private volatile @Nullable Version version;

  LiveIndex(SearchScope scope, Caller caller, Consumer<LiveIndex> onRecall) {
    this.scope = scope;
    lookup = new MoleculeLookup(scope);
    loan = caller.borrow(() -> onRecall.accept(this));
  }

  SearchScope scope() {
    return scope;
  }

  /** Returns null until it has been built. */
  @Nullable Version version() {
    return version;
  }

  /** Returns the snapshot, unless it is older than a position. */
  @Nullable IndexSnapshot covering(long position) {
    Version latest = version;
    loan.markUsed();
    return latest == null || latest.position < position ? null : latest.snapshot;
  }

  /** Advances to a position, or returns null if there is no room. One thread at a time may. */
  @Nullable IndexSnapshot advance(CommitJournal journal, long position, Job job) {
    Version old = version;
    IndexSnapshot base = old == null ? IndexSnapshot.EMPTY : old.snapshot;
    IndexSnapshot kept = base;
    try {
      IndexSnapshot next =
          new IndexUpdate(lookup, job, null, more -> loan.resize(base.bytes() + more))
              .apply(base, old == null ? null : journal.touched(old.position, position));
      if (next == null || !loan.resize(next.bytes())) {
        return null;
      }
      version = new Version(next, position);
      kept = next;
      return next;
    } finally {
      loan.resize(kept.bytes());
    }
  }

  void close() {
    loan.close();
  }
}
