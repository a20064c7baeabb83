package org.struclus.cluster;

import java.util.Locale;

/** The set of parts that the clustering loop runs with. */
public enum Preset {
  /** Neighbourhoods, explained by specific cores. It finds chemical series. */
  STANDARD,

  /** The algorithm as Schäfer and Mutzel published it. */
  PAPER;

  /** The preset of a caller who names none. */
  public static final Preset DEFAULT = STANDARD;

  /** Returns the name by which users choose the preset. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
