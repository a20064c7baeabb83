package org.struclus.cluster;

import java.io.Serializable;
import java.util.List;
import org.struclus.graph.LabelledGraph;

/** A preset with a valid value for each {@link Parameter} that it reads. It is immutable. */
public final class Parameters implements Serializable {
  private static final long serialVersionUID = 1;

  private final Preset preset;
  // In the order of Parameter.ALL, and null where the preset does not read one.
  private final Object[] values;

  private Parameters(Preset preset, Object[] values) {
    this.preset = preset;
    this.values = values;
  }

  /** Returns a preset's defaults. */
  public static Parameters of(Preset preset) {
    return new Parameters(preset, Parameter.ALL.stream().map(p -> p.defaultIn(preset)).toArray());
  }

  public Preset preset() {
    return preset;
  }

  /** Returns the parameters that the preset reads. */
  public List<Parameter<?>> applicable() {
    return Parameter.ALL.stream().filter(p -> p.defaultIn(preset) != null).toList();
  }

  /**
   * Returns a value.
   *
   * @throws IllegalArgumentException if the preset does not read the parameter
   */
  public <T> T get(Parameter<T> parameter) {
    return parameter.type().cast(values[position(parameter)]);
  }

  /**
   * Returns a copy with one value changed.
   *
   * @throws IllegalArgumentException if the value is out of range, or the preset does not read it
   */
  public <T> Parameters with(Parameter<T> parameter, T value) {
    if (!parameter.accepts(value)) {
      throw new IllegalArgumentException(
          "'" + parameter.key() + "' must be " + parameter.allowed() + ", not " + value);
    }
    Object[] changed = values.clone();
    changed[position(parameter)] = value;
    return new Parameters(preset, changed);
  }

  /**
   * Checks the values against each other, as a run does before it starts.
   *
   * @throws IllegalArgumentException if two of them disagree
   */
  public Parameters validated() {
    preset.method().validate(this);
    return this;
  }

  /**
   * Returns a graph in the form that a run holds it: with its ring marks, and in canonical order. A
   * run prepares what it is given, so this only spares a caller with many graphs the second copy.
   */
  public LabelledGraph prepare(LabelledGraph graph) {
    return graph.withRingMarks(preset.method().marksRings(this)).canonical();
  }

  private int position(Parameter<?> parameter) {
    if (parameter.defaultIn(preset) == null) {
      throw new IllegalArgumentException(
          "'%s' is read only with preset: %s, not '%s'"
              .formatted(parameter, parameter.presets(), preset.key()));
    }
    return Parameter.ALL.indexOf(parameter);
  }
}
