package org.struclus.search;

/** Whether a molecule contains a query. */
public enum Verdict {
  MATCH,
  NO_MATCH,
  /** The search reached its bound on steps first. */
  UNDECIDED
}
