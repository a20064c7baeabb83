package org.struclus.procedures.runtime;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The jobs that are running or waiting in a server, up to a limit. */
final class RunningJobs {
  private final int limit;
  private final Set<Job> jobs = new LinkedHashSet<>();

  RunningJobs(int limit) {
    this.limit = limit;
  }

  synchronized void admit(Job job) {
    if (jobs.size() >= limit) {
      throw new IllegalStateException(
          "StruClus is busy: %s allows %d running or waiting calls. Nothing was done. Try again when one has ended, or raise that setting."
              .formatted(PluginSettings.MAX_CALLS.name(), limit));
    }
    jobs.add(job);
  }

  synchronized void remove(Job job) {
    jobs.remove(job);
  }

  /** Returns the jobs, oldest first. */
  synchronized List<Job> all() {
    return List.copyOf(jobs);
  }
}
