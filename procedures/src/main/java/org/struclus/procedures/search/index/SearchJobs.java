package org.struclus.procedures.search.index;

import org.struclus.procedures.runtime.Job;

/** The ways in which a search may start a job, should it need one. */
public interface SearchJobs {
  /** Starts a job on the calling thread, which is neither listed nor counted. */
  Job brief();

  /** Starts a listed job on the pool. */
  Job listed();
}
