package org.struclus.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfigReaderTest {
  private static final List<String> KEYS = List.of("resolution", "randomSeed", "size");

  @Test
  void keysMayHaveAnyLetterCaseButNotTwo() {
    assertThat(reader("SIZE", 3L).integer("size", 1, 5)).contains(3);
    assertThatThrownBy(() -> new ConfigReader(Map.of("size", 1L, "Size", 2L), KEYS))
        .hasMessageContaining("`size` is given twice");
  }

  @Test
  void nullIsAbsent() {
    assertThat(reader("size", null).has("size")).isFalse();
    assertThat(new ConfigReader(null, KEYS).string("size")).isEmpty();
  }

  @Test
  void anIntegerServesAsAFloatButNotTheReverse() {
    assertThat(reader("resolution", 2L).typed("resolution", Double.class, "a number"))
        .contains(2.0);
    assertThatThrownBy(() -> reader("size", 2.0).integer("size", 1, 5))
        .hasMessage(
            "Invalid value 2.0 for the configuration key `size`: it must be an integer from 1 to 5.");
  }

  @Test
  void numbersNeitherWrapAroundNorPassAsNaN() {
    assertThatThrownBy(() -> reader("size", (1L << 32) + 3).integer("size", 1, 5))
        .hasMessageContaining("4294967299");
    assertThatThrownBy(
            () -> reader("resolution", Double.NaN).typed("resolution", Double.class, "a number"))
        .hasMessageContaining("NaN");
  }

  @Test
  void anUnknownKeyGetsASuggestionOnlyWhenOneIsNear() {
    assertThatThrownBy(() -> reader("resolutoin", 1L))
        .hasMessageContaining("Did you mean `resolution`?");
    assertThatThrownBy(() -> reader("seed", 1L)).hasMessageContaining("Did you mean `randomSeed`?");
    assertThatThrownBy(() -> reader("colour", 1L))
        .hasMessage(
            "Unknown configuration key `colour`. The keys are: resolution, randomSeed, size.");
  }

  private static ConfigReader reader(String key, Object value) {
    return new ConfigReader(Collections.singletonMap(key, value), KEYS);
  }
}
