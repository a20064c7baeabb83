package org.struclus.launcher.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a measured property, and say how it is judged. */
public final class AssayOptions {
  @Option(names = "--property", description = "A measured property: numbers, bounds or classes.")
  @Nullable String property;

  @Option(
      names = "--better",
      paramLabel = "lower|higher",
      description = "Which values are better. Default: by the property's name.")
  @Nullable String better;

  @Option(
      names = "--active",
      paramLabel = "VALUE",
      split = ",",
      description = "The number that active values reach, or the active classes.")
  @Nullable List<String> active;

  /** Returns them as configuration keys. A single number is a threshold, and no class. */
  public Map<String, @Nullable Object> config() {
    Map<String, @Nullable Object> config = new HashMap<>();
    config.put("property", property);
    config.put("better", better);
    config.put("active", (active != null && active.size() == 1) ? active.get(0) : active);
    return config;
  }
}
