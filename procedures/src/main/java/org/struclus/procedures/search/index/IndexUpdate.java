package org.struclus.procedures.search.index;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.struclus.procedures.runtime.Job;

/** Brings a snapshot into line with the store. Only what has changed is parsed. */
final class IndexUpdate {
  private static final int BATCH = 500;
  // Less than nearly any molecule takes, so that only a hopeless index is not begun.
  private static final long LEAST_BYTES = 400;

  private final MoleculeLookup lookup;
  private final Job job;
  private final @Nullable Transaction own;
  private final LongPredicate room;
  private long reserved;
  private long entered;
  private volatile boolean full;

  /**
   * Prepares one update.
   *
   * @param own the caller's transaction, to see its changes; null to read with all rights
   * @param room reserves so many bytes beyond the old snapshot, or returns false
   */
  IndexUpdate(MoleculeLookup lookup, Job job, @Nullable Transaction own, LongPredicate room) {
    this.lookup = lookup;
    this.job = job;
    this.own = own;
    this.room = room;
  }

  /**
   * Returns the new snapshot, or null if there is no room for it.
   *
   * @param touched the nodes that may have changed, or null for all
   */
  @Nullable IndexSnapshot apply(IndexSnapshot old, @Nullable LongSet touched) {
    job.progress().phase("finding molecules");
    LongSet suspects = new LongOpenHashSet();
    if (touched == null) {
      old.nodes(suspects::add);
      suspects.addAll(read(this::allMolecules));
    } else {
      suspects.addAll(old.among(touched).keySet());
      suspects.addAll(read(transaction -> moleculesAt(transaction, touched)));
    }
    Long2ObjectMap<SearchEntry> known = old.among(suspects);
    reserve(LEAST_BYTES * (suspects.size() - known.size()));
    IndexChanges changes = compare(suspects.longStream().sorted().toArray(), known);
    if (full) {
      return null;
    } else if (changes.isEmpty()) {
      return old;
    }
    job.progress().phase("building the search index");
    return old.with(changes, job.workers());
  }

  private IndexChanges compare(long[] nodes, Long2ObjectMap<SearchEntry> known) {
    IndexChanges changes = new IndexChanges();
    if (full || nodes.length == 0) {
      return changes;
    } else if (job.seesAllNodes()) {
      job.progress().phase("indexing molecules", nodes.length);
    } else {
      // The count would tell of molecules that are hidden from the caller.
      job.progress().phase("indexing molecules");
    }
    job.workers()
        .map(
            (nodes.length + BATCH - 1) / BATCH,
            () -> nodes,
            (all, i) -> {
              long[] batch =
                  Arrays.copyOfRange(all, i * BATCH, Math.min(all.length, (i + 1) * BATCH));
              return full ? new IndexChanges() : read(tx -> compare(tx, batch, known));
            })
        .forEach(changes::addAll);
    return changes;
  }

  private IndexChanges compare(
      Transaction transaction, long[] nodes, Long2ObjectMap<SearchEntry> known) {
    IndexChanges changes = new IndexChanges();
    for (long node : nodes) {
      job.checkCancelled();
      SearchEntry before = known.get(node);
      StoredMolecule now = lookup.read(transaction, node);
      if (now == null || !now.entry().equals(before)) {
        if (before != null) {
          changes.removed().add(before);
        }
        if (now != null) {
          now.parse(changes.added()::add, changes.unreadable()::add);
        }
      }
    }
    enter(changes.bytes());
    job.progress().advance(nodes.length);
    return changes;
  }

  private LongList allMolecules(Transaction transaction) {
    LongList found = new LongArrayList();
    try (ResourceIterator<Node> nodes = lookup.findAll(transaction)) {
      while (nodes.hasNext() && !full) {
        job.checkCancelled();
        found.add(MoleculeLookup.idOf(nodes.next()));
        if (found.size() % (100 * BATCH) == 0) {
          // The list and the set that is made of it.
          reserve(48L * found.size());
        }
      }
    }
    return found;
  }

  private LongList moleculesAt(Transaction transaction, LongSet touched) {
    LongList found = new LongArrayList();
    for (long node : touched.toLongArray()) {
      job.checkCancelled();
      lookup.moleculesAt(transaction, node, found::add);
    }
    return found;
  }

  private synchronized void enter(long bytes) {
    entered += bytes;
    reserve(entered);
  }

  private synchronized void reserve(long bytes) {
    reserved = Math.max(reserved, bytes);
    // Also when it needs no more, because that is how a recall is noticed.
    if (!room.test(reserved)) {
      full = true;
    }
  }

  private <T> T read(Function<Transaction, T> work) {
    return own == null ? job.readUnrestricted(work) : work.apply(own);
  }
}
