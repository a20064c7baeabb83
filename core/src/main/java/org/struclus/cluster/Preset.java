package org.struclus.cluster;

import java.util.Locale;

/** The set of parts that the clustering loop runs with. */
public enum Preset {
  /** The algorithm as Schäfer and Mutzel published it. */
  PAPER;

  /** The preset of a caller who names none. */
  public static final Preset DEFAULT = PAPER;

  /** Returns the name by which users choose the preset. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
