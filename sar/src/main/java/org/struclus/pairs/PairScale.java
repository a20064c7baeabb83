package org.struclus.pairs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.struclus.activity.Assay;
import org.struclus.activity.Better;
import org.struclus.activity.Measurement;
import org.struclus.activity.Quantity;
import org.struclus.activity.ValueScale;
import org.struclus.annotation.Internal;

/**
 * Puts measurements on a scale that has differences. Classes become 1 if active and else 0.
 *
 * @param classes whether no molecule has a number
 */
@Internal
public record PairScale(Assay assay, boolean classes) {
  /** Refuses words of which none is known to be active or inactive. */
  public static PairScale of(Assay assay, List<Measurement> all) {
    boolean classes = all.stream().allMatch(one -> one.quantity() == null);
    List<Measurement> given = all.stream().filter(one -> !one.isEmpty()).toList();
    if (classes
        && !given.isEmpty()
        && given.stream().allMatch(one -> assay.isActive(one) == null)) {
      throw new IllegalArgumentException(
          "The property '%s' holds no numbers, but values such as '%s'. List the active classes under `active`."
              .formatted(assay.property(), given.get(0).words().get(0)));
    }
    return new PairScale(assay, classes);
  }

  public ValueScale scale() {
    return classes ? new ValueScale(Better.HIGHER, false) : assay.scale();
  }

  public List<@Nullable Quantity> values(List<Measurement> measurements) {
    List<@Nullable Quantity> values = new ArrayList<>(measurements.size());
    for (Measurement one : measurements) {
      Boolean active = (classes && !one.isEmpty()) ? assay.isActive(one) : null;
      values.add(active == null ? one.quantity() : Quantity.exactly(active ? 1 : 0));
    }
    return values;
  }
}
