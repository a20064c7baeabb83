package org.struclus.mine;

/** The smallest part of a graph's rings that a pattern may hold. */
public enum RingGrain {
  /** A fused system, with the double bonds that leave it. */
  RING_SYSTEM,
  /** One ring, with its double bonds and the aromatic rings that it runs through. */
  RING,
  /** Any edge. */
  EDGE
}
