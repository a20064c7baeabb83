package org.struclus.config;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.struclus.chemistry.Standardization;
import org.struclus.cluster.Parameter;
import org.struclus.cluster.Parameters;
import org.struclus.cluster.Preset;

/**
 * The configuration keys that decide the clusters. They mean the same wherever a run takes place.
 */
public record MethodConfig(Standardization preparation, Parameters parameters)
    implements Serializable {
  public static final String PRESET = "preset";
  public static final String KEEP_SALTS = "keepSalts";
  public static final String HYDROGENS = "hydrogens";
  public static final String TAUTOMERS = "tautomers";
  public static final String MERGE = "merge";
  public static final String KEEP = "keep";

  public static final List<String> KEYS =
      Stream.concat(
              Stream.of(PRESET, KEEP_SALTS, HYDROGENS, TAUTOMERS),
              Parameter.ALL.stream().map(Parameter::key))
          .toList();

  public static MethodConfig of(ConfigReader config) {
    Parameters parameters =
        Parameters.of(
            config.choice(PRESET, List.of(Preset.values()), Preset::key).orElse(Preset.DEFAULT));
    for (Parameter<?> parameter : Parameter.ALL) {
      parameters = read(config, parameter, parameters);
    }
    return new MethodConfig(
        new Standardization(
            config.bool(KEEP_SALTS).orElse(false),
            config.bool(HYDROGENS).orElse(false),
            config
                .choice(TAUTOMERS, List.of(MERGE, KEEP), name -> name)
                .orElse(MERGE)
                .equals(MERGE)),
        parameters.validated());
  }

  /** Returns the keys that take effect on molecules or on plain graphs, with their values. */
  public Map<String, Object> toMap(boolean molecules) {
    Map<String, Object> map = new LinkedHashMap<>();
    if (molecules) {
      map.put(KEEP_SALTS, preparation.keepSalts());
      map.put(HYDROGENS, preparation.hydrogens());
      map.put(TAUTOMERS, tautomers(preparation));
    }
    map.put(PRESET, parameters.preset().key());
    for (Parameter<?> parameter : parameters.applicable()) {
      Object value = parameters.get(parameter);
      map.put(parameter.key(), value instanceof Integer whole ? Long.valueOf(whole) : value);
    }
    return map;
  }

  /** Returns the value of the key {@link #TAUTOMERS}. */
  public static String tautomers(Standardization preparation) {
    return preparation.mergeTautomers() ? MERGE : KEEP;
  }

  private static <T> Parameters read(
      ConfigReader config, Parameter<T> parameter, Parameters soFar) {
    Optional<T> value = config.typed(parameter.key(), parameter.type(), parameter.allowed());
    try {
      return value.isPresent() ? soFar.with(parameter, value.get()) : soFar;
    } catch (IllegalArgumentException refused) {
      throw soFar.applicable().contains(parameter)
          ? config.invalid(parameter.key(), parameter.allowed())
          : refused;
    }
  }
}
