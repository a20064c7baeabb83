package org.struclus.launcher.clustering;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import javax.management.ListenerNotFoundException;
import javax.management.NotificationEmitter;
import javax.management.NotificationListener;
import org.struclus.launcher.local.LauncherException;

/**
 * Stops a run once the heap stays full after a collection. Left alone, the JVM would collect for
 * minutes before it gave up. Measuring also covers wide files, which no estimate by atoms would.
 */
final class HeapGuard implements AutoCloseable {
  private static final double FULL = 0.98;

  private final NotificationEmitter memory =
      (NotificationEmitter) ManagementFactory.getMemoryMXBean();
  private volatile boolean full;
  private final NotificationListener listener = (notification, unused) -> full = true;

  HeapGuard() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Only the old generation has both kinds of threshold.
      if (pool.getType() == MemoryType.HEAP
          && pool.isUsageThresholdSupported()
          && pool.isCollectionUsageThresholdSupported()
          && pool.getUsage().getMax() > 0) {
        pool.setCollectionUsageThreshold((long) (FULL * pool.getUsage().getMax()));
      }
    }
    memory.addNotificationListener(listener, null, null);
  }

  void check() {
    if (full) {
      throw refusal();
    }
  }

  static LauncherException refusal() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new LauncherException(
        ("the file does not fit in the memory that Java was given, a heap of about %d MB. Nothing"
                + " was written. Give it more, as in STRUCLUS_HEAP=%dg, or cluster a part of the"
                + " file. 500,000 SMILES need 2 GB.")
            .formatted(megabytes, 2 * (megabytes / 1024 + 1)));
  }

  @Override
  public void close() {
    try {
      memory.removeNotificationListener(listener);
    } catch (ListenerNotFoundException closedTwice) {
      // There is nothing left to do.
    }
  }
}
