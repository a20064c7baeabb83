package org.struclus.cluster;

import java.util.Locale;
import org.struclus.annotation.Internal;
import org.struclus.cluster.loop.ClusteringMethod;
import org.struclus.cluster.paper.PaperMethod;
import org.struclus.cluster.standard.StandardMethod;

/** The set of parts that the clustering loop runs with. */
public enum Preset {
  /** Neighbourhoods, explained by specific cores. It finds chemical series. */
  STANDARD,

  /** The algorithm of Schäfer and Mutzel. {@link Parameter#AS_PUBLISHED} leaves out our rules. */
  PAPER;

  /** The preset of a caller who names none. */
  public static final Preset DEFAULT = STANDARD;

  /** Returns the preset's parts. This is the only place that tells presets apart. */
  @Internal
  public ClusteringMethod method() {
    return switch (this) {
      case STANDARD -> new StandardMethod();
      case PAPER -> new PaperMethod();
    };
  }

  /** Returns the name by which users choose the preset. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
