package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.io.pagecache.context.TransactionIdSnapshot;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.query.TransactionExecutionMonitor;
import org.neo4j.monitoring.Monitors;
import org.neo4j.storageengine.api.TransactionIdStore;

/**
 * The nodes that a database's latest commits have touched, in a ring of fixed size. A
 * <em>position</em> counts all that was ever noted. Whoever is too far behind, or behind a commit
 * that was not heard, is told that anything may have changed.
 *
 * <p>This is a monitor and no transaction event listener, because for a listener Neo4j copies each
 * transaction's changes within that transaction's memory limit, which can fail it. A monitor is
 * called once the commit is complete, and its failures are only logged.
 *
 * <p>Nothing rests on being called. The ids of the commits that were heard are compared with the
 * store's, which also finds those that a cluster's leader has sent.
 */
final class CommitJournal implements TransactionExecutionMonitor {
  private static final int CAPACITY = 1 << 16;
  private static final int MOST_OUT_OF_ORDER = 1 << 12;
  // From the end of a commit to our call, only the listeners of other plugins take any time.
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long POLL_MILLIS = 2;

  private final Monitors monitors;
  private final TransactionIdStore commits;
  private final LongSet heardOutOfOrder = new LongOpenHashSet();
  private long @Nullable [] ring;
  private long knownFrom;
  private boolean lastWasUnheard;
  // Written in this order, so that a position which is read after an id covers that commit.
  private volatile long position;
  private volatile long heardThrough;

  CommitJournal(Monitors monitors, TransactionIdStore commits) {
    this.monitors = monitors;
    this.commits = commits;
  }

  synchronized void listen() {
    if (ring == null) {
      ring = new long[CAPACITY];
      monitors.addMonitorListener(this);
      // A commit that is not complete by now will be heard.
      skipThrough(completeThrough());
    }
  }

  synchronized void stopListening() {
    if (ring != null) {
      ring = null;
      monitors.removeMonitorListener(this);
    }
  }

  long lastCommit() {
    return commits.getLastCommittedTransactionId();
  }

  /** Returns a position that covers every commit of which a reader may have seen anything. */
  long catchUp(Runnable cancellation) {
    long last = lastCommit();
    if (heardThrough < last) {
      await(last, cancellation);
    }
    return position;
  }

  /** Returns how many nodes were noted after a position, or a huge number if that is not known. */
  synchronized long backlog(long since) {
    return ring == null || since < knownFrom || position - since > CAPACITY
        ? Long.MAX_VALUE
        : position - since;
  }

  /** Returns the nodes between two positions, or null if any node may have changed. */
  synchronized @Nullable LongSet touched(long from, long to) {
    if (ring == null || backlog(from) == Long.MAX_VALUE) {
      return null;
    }
    LongSet nodes = new LongOpenHashSet();
    for (long at = from; at < to; at++) {
      nodes.add(ring[(int) (at % CAPACITY)]);
    }
    return nodes;
  }

  @Override
  public void start(KernelTransaction transaction) {}

  @Override
  public void commit(KernelTransaction transaction) {
    if (((TxStateHolder) transaction).hasTxStateWithChanges()) {
      note(transaction.getTransactionId(), TouchedNodes.of(transaction, CAPACITY));
    }
  }

  @Override
  public void rollback(KernelTransaction transaction, Throwable failure) {}

  private synchronized void note(long commit, LongList nodes) {
    if (ring == null) {
      return;
    }
    // More than the ring holds leaves every reader too far behind, as it should.
    for (int i = 0; i < nodes.size(); i++) {
      ring[(int) ((position + i) % CAPACITY)] = nodes.getLong(i);
    }
    position = position + nodes.size();
    lastWasUnheard = false;
    if (commit > heardThrough && heardOutOfOrder.size() < MOST_OUT_OF_ORDER) {
      heardOutOfOrder.add(commit);
      advance(heardThrough);
    }
  }

  private synchronized void await(long commit, Runnable cancellation) {
    long incompleteAt = System.nanoTime();
    while (heardThrough < commit) {
      long complete = completeThrough();
      if (complete < commit) {
        incompleteAt = System.nanoTime();
      } else if (lastWasUnheard || System.nanoTime() - incompleteAt > PATIENCE_NANOS) {
        lastWasUnheard = true;
        skipThrough(complete);
        return;
      }
      cancellation.run();
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the calling thread was interrupted");
      }
    }
  }

  // Takes complete commits as heard, at the price that every reader has to look at all nodes.
  private synchronized void skipThrough(long commit) {
    knownFrom = position + 1;
    position = knownFrom;
    heardOutOfOrder.removeIf((long heard) -> heard <= commit);
    advance(Math.max(commit, heardThrough));
  }

  private synchronized void advance(long from) {
    long through = from;
    while (heardOutOfOrder.remove(through + 1)) {
      through++;
    }
    heardThrough = through;
    notifyAll();
  }

  // The method that says so directly has another name after 5.26.
  private long completeThrough() {
    TransactionIdSnapshot closed = commits.getClosedTransactionSnapshot();
    return Arrays.stream(closed.notVisibleTransactions()).min().orElse(closed.highestEverSeen() + 1)
        - 1;
  }
}
