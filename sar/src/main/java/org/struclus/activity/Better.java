package org.struclus.activity;

/** Which values of a property are the good ones. */
public enum Better {
  LOWER,
  HIGHER
}
